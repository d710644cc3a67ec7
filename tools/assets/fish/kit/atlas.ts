import type { Picture } from "../../kit/paint";
import type { Vec2 } from "../../kit/vector";
import type { Body } from "./body";
import { outlineOf } from "./fin";
import { anyOf, spot } from "./masks";
import { boundsOf, trace } from "./outline";
import { bodyMask, countershade, detailBody, paintEye } from "./paint-body";
import { detailFin, maskOf, primeFin } from "./paint-fin";
import { Skin, type Panel } from "./skin";
import type { Species } from "./species";

/** Both flanks share one side view. Whatever stands out from it has a panel at its right. */
export type Atlas = Record<"side" | "pectoral" | "pelvic" | "eye", Panel>;

const PANEL_MARGIN = 1;
const WEBP_QUALITY = 92;

export function layOut(species: Species): Atlas {
  const { back, belly, fins, pectoral, pelvic, eye } = species;
  const whole = [...trace(back), ...trace(belly), ...fins.flatMap(outlineOf)];
  const framing = (points: typeof whole) => boundsOf(points, PANEL_MARGIN);
  return {
    side: { corner: [0, 0], size: [7 / 8, 1], shows: framing(whole) },
    eye: { corner: [7 / 8, 0], size: [1 / 8, 1 / 4], shows: boundsOf([eye], eye.radius * 1.2) },
    pectoral: { corner: [7 / 8, 1 / 4], size: [1 / 8, 1 / 2], shows: framing(outlineOf(pectoral)) },
    pelvic: { corner: [7 / 8, 3 / 4], size: [1 / 8, 1 / 4], shows: framing(outlineOf(pelvic)) },
  };
}

function paintSide(skin: Skin, body: Body, species: Species): void {
  for (const fin of species.fins) primeFin(skin, fin);
  countershade(skin, body, species);
  species.markings(skin);
  for (const fin of species.fins) detailFin(skin, fin, skin.body);
  detailBody(skin, body, species);
  skin.finish(anyOf([skin.body, ...species.fins.map(maskOf)]));
}

export function paintAtlas(species: Species, body: Body, atlas: Atlas, size: Vec2): Picture {
  const [width, height] = size;
  const pixels = new Uint8ClampedArray(width * height * 4);
  const picture = { width, height, pixels, quality: WEBP_QUALITY };
  paintSide(new Skin(picture, atlas.side, bodyMask(body)), body, species);

  for (const name of ["pectoral", "pelvic"] as const) {
    const skin = new Skin(picture, atlas[name]);
    primeFin(skin, species[name]);
    detailFin(skin, species[name], () => 0);
    skin.finish(maskOf(species[name]));
  }

  const { eye } = species;
  const eyeball = new Skin(picture, atlas.eye);
  paintEye(eyeball, eye);
  eyeball.finish(spot(eye.x, eye.y, eye.radius * 0.97));
  return picture;
}
