import { SETTINGS } from "../../src/app/settings";
import { emptyDraws } from "../../tools/empty-draws";
import { animate, encode, glbOf, quarters, squareScene } from "../imports/samples";
import { drop } from "./drop";
import { expect, test } from "./fixture";
import { undefinedDerivativesIn } from "./glsl/derivatives";
import { watchLinkedPrograms } from "./glsl/linked-programs";
import { blockOf, rowsNeeded } from "./glsl/packing";
import { nodesIn, parseShader, type Shader } from "./glsl/parse";
import { GUARANTEED, resourcesOf, type Resources } from "./glsl/resources";
import { listed, write } from "./model-files";

const QUALITIES = SETTINGS.quality.options
  .map(({ value }) => value)
  .filter((name) => name !== "auto");
const SHADOW_MODES = SETTINGS.shadows.options.map(({ value }) => value);

function hasDoWhile(shader: Shader): boolean {
  return shader.some((part) => nodesIn(part).some(({ type }) => type === "do_statement"));
}

function faultsOf(vertex: Shader, fragment: Shader): string[] {
  const faults = undefinedDerivativesIn(fragment).map((where) => `undefined: ${where}`);
  if (hasDoWhile(vertex) || hasDoWhile(fragment)) faults.push("do-while, a risk on Direct3D");
  for (const [resource, used] of Object.entries(resourcesOf(vertex, fragment))) {
    if (used > GUARANTEED[resource as keyof Resources]) faults.push(`${used} ${resource}`);
  }
  return faults;
}

async function modelWithEverything(): Promise<Uint8Array> {
  const built = squareScene();
  const map = built.document
    .createTexture()
    .setImage(await encode(quarters(2), "png"))
    .setMimeType("image/png");
  built.material.setBaseColorTexture(map).setNormalTexture(map).setMetallicRoughnessTexture(map);
  built.material.setAlphaMode("BLEND").setDoubleSided(true);
  animate(
    built,
    built.node,
    "scale",
    [0, 1],
    [
      [1, 1, 1],
      [2, 2, 2],
    ],
  );
  return glbOf(built.document);
}

test("every program that the game links is one that any WebGL2 driver must accept", async ({
  page,
  player,
}) => {
  await page.setViewportSize({ width: 320, height: 180 });
  await page.addInitScript(emptyDraws);
  const takePrograms = await watchLinkedPrograms(page);
  /** Each fault, and the visit that first showed it. */
  const faults = new Map<string, string>();

  async function check(visit: string): Promise<number> {
    await page.evaluate(() => window.shoalwater.step(0));
    const programs = await takePrograms();
    for (const { vertex, fragment } of programs) {
      for (const fault of faultsOf(parseShader(vertex), parseShader(fragment))) {
        if (!faults.has(fault)) faults.set(fault, visit);
      }
    }
    return programs.length;
  }

  // The lens is half under water here, and at night the stars and the boat's lamp are drawn too.
  await player.open({ place: "waterline", hour: 23 });
  for (const quality of QUALITIES) {
    let linked = 0;
    await player.set("quality", quality);
    for (const mode of SHADOW_MODES) {
      await player.set("shadows", mode);
      linked += await check(`${quality}, shadows=${mode}`);
    }
    expect(linked, `programs linked for ${quality}`).toBeGreaterThan(0);
  }

  await player.set("shadows", "maps");
  await player.set("hour", 11);
  for (const place of ["chase", "reef", "hold"]) {
    await player.goTo(place);
    await check(place);
  }
  await drop(page, write("model", { "all.glb": await modelWithEverything() }));
  await listed(player, "Close");
  await expect.poll(() => check("a player's model")).toBeGreaterThan(0);
  await player.set("waves", "circular");
  await player.set("view", "survey");
  await check("ring waves in the survey view");

  expect(Object.fromEntries(faults)).toEqual({});
});

test.describe("the checks themselves", () => {
  const derivativesIn = (body: string) =>
    undefinedDerivativesIn(
      parseShader(`
        uniform sampler2D map;
        uniform float level;
        in vec2 at;
        float read() { return texture(map, at).r; }
        void copy(float from, out float to) { to = from; }
        float clipped() { if (at.x > 0.0) return 0.0; return 1.0; }
        void main() { float sum = 0.0; ${body} }`),
    );

  test("find derivatives under each kind of control flow that differs by pixel", () => {
    const bodies = [
      "if (at.x > 0.0) sum = read();",
      "if (at.x > 0.0) sum = 1.0; else sum = read();",
      "sum = gl_FragCoord.x > 1.0 ? read() : 0.0;",
      "bool both = at.x > 0.0 && read() > 0.0;",
      "for (int i = 0; i < int(at.x); i++) sum += read();",
      "for (int i = 0; i < 4; i++) { sum += read(); if (sum > 1.0) break; }",
      "while (sum < 1.0) sum += read();",
      "switch (int(at.x)) { case 0: sum = read(); }",
      "if (at.x > 0.0) discard; sum = read();",
      "if (at.x > 0.0) return; sum = read();",
      "if (at.x > 0.0) sum = 1.0; if (sum > 0.0) sum = read();",
      "copy(at.x, sum); if (sum > 0.0) sum = read();",
      "if (clipped() > 0.0) sum = read();",
    ];
    for (const body of bodies) expect(derivativesIn(body), body).toEqual(["texture in read"]);
    expect(derivativesIn("if (at.x > 0.0) sum = fwidth(at.y);")).toEqual(["fwidth in main"]);
  });

  test("pass derivatives that every pixel takes", () => {
    const bodies = [
      "if (level > 0.0) sum = read();",
      "for (int i = 0; i < int(level); i++) sum += read();",
      "for (int i = 0; i < 4; i++) { if (at.x > 0.0) break; } sum = read();",
      "if (read() > 0.0) discard;",
      "sum = clipped(); sum += read();",
      "if (at.x > 0.0) sum = textureLod(map, at, 0.0).r;",
    ];
    for (const body of bodies) expect(derivativesIn(body), body).toEqual([]);
  });

  test("pack variables by the rules of GLSL ES", () => {
    const rowsOf = (...types: string[]) => rowsNeeded(types.map((type) => blockOf(type)));
    expect(rowsOf("vec3", "float", "vec2", "vec2")).toBe(2);
    expect(rowsOf("vec3", "vec3", "vec2")).toBe(3);
    expect(rowsOf("mat2", "float")).toBe(3);
    expect(rowsOf("mat3", "float", "float", "float")).toBe(3);
    expect(rowsNeeded([blockOf("float", 32), blockOf("vec4", 32)])).toBe(64);
  });

  test("count what each stage uses", () => {
    const vertex = parseShader(`
      const int COUNT = 300;
      uniform vec4 table[COUNT];
      uniform vec4 unused;
      uniform sampler2D heights;
      in mat4 placing;
      out vec4 tint;
      void main() { tint = placing * table[gl_InstanceID] + texelFetch(heights, ivec2(0), 0); }`);
    const fragment = parseShader(`
      uniform sampler2D maps[17];
      layout(std140) uniform Shared { vec4 places[3]; mat4 turn; };
      in vec4 tint;
      out vec4 pixel;
      void main() { pixel = tint * texture(maps[0], gl_FragCoord.xy); }`);
    expect(resourcesOf(vertex, fragment)).toEqual({
      attributes: 5,
      varyings: 2,
      vertexUniformVectors: 301,
      fragmentUniformVectors: 17,
      vertexSamplers: 1,
      fragmentSamplers: 17,
      combinedSamplers: 18,
      uniformBlocks: 1,
      uniformBlockBytes: 112,
    });
  });
});
