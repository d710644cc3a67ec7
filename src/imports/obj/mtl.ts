import { clamp, type Vec3 } from "../../sim/math";
import { numberOf, statementsOf, wordsOf } from "./statements";

export interface TextureMap {
  file: string;
  scale: [number, number];
  offset: [number, number];
  clamped: boolean;
}

export interface MtlMaterial {
  diffuse?: Vec3;
  emissive?: Vec3;
  /** Phong's exponent. */
  shininess?: number;
  roughness?: number;
  metalness?: number;
  /** From `d` and from `Tr`, which is its opposite. */
  opacity?: number;
  clearness?: number;
  /** By their keywords, such as `map_kd`. */
  maps: Map<string, TextureMap>;
}

const MAP_KEYWORD = /^(map_\w+|bump|norm|disp|decal|refl)$/;
const NUMBER = String.raw`\s+[-+]?[\d.,]+(?:e[-+]?\d+)?(?=\s)`;
const MAP_OPTION = new RegExp(
  String.raw`^-(?:(s|o|t|mm|bm|boost|texres)((?:${NUMBER}){1,3})` +
    String.raw`|(blendu|blendv|cc|clamp|imfchan|type|colorspace)\s+(\S+))\s+`,
  "i",
);

export function parseMtl(text: string): Map<string, MtlMaterial> {
  const materials = new Map<string, MtlMaterial>();
  let material: MtlMaterial = { maps: new Map() };
  for (const { keyword, rest } of statementsOf(text)) {
    if (keyword === "newmtl") materials.set(rest, (material = { maps: new Map() }));
    else if (keyword === "kd") material.diffuse = colourOf(rest);
    else if (keyword === "ke") material.emissive = colourOf(rest);
    else if (keyword === "ns") material.shininess = amountOf(rest, 1000);
    else if (keyword === "pr") material.roughness = amountOf(rest, 1);
    else if (keyword === "pm") material.metalness = amountOf(rest, 1);
    else if (keyword === "d") material.opacity = amountOf(rest, 1);
    else if (keyword === "tr") material.clearness = amountOf(rest, 1);
    else if (MAP_KEYWORD.test(keyword) && rest !== "") material.maps.set(keyword, mapOf(rest));
  }
  return materials;
}

/** One number is a grey. */
function colourOf(rest: string): Vec3 | undefined {
  const [red, green = red, blue = red] = wordsOf(rest).map((word) => clamp(numberOf(word), 0, 1));
  return Number.isFinite(red + green + blue) ? [red, green, blue] : undefined;
}

function amountOf(rest: string, most: number): number | undefined {
  const [amount] = wordsOf(rest).map(numberOf);
  return Number.isFinite(amount) ? clamp(amount, 0, most) : undefined;
}

/** Options come first, and all that follows them is the name, spaces included. */
function mapOf(rest: string): TextureMap {
  const map: TextureMap = { file: rest, scale: [1, 1], offset: [0, 0], clamped: false };
  for (let found; (found = MAP_OPTION.exec(map.file));) {
    map.file = map.file.slice(found[0].length);
    const option = (found[1] ?? found[3]).toLowerCase();
    const [u, v] = wordsOf(found[2]?.trim() ?? "").map(numberOf);
    if (option === "s") map.scale = [u, v ?? 1];
    if (option === "o") map.offset = [u, v ?? 0];
    if (option === "clamp") map.clamped = found[4].toLowerCase() === "on";
  }
  map.file = map.file.replace(/(\.\w{3,4})\s+(#|-[a-z]+\s).*$/i, "$1");
  return map;
}
