import { NullEngine } from "@babylonjs/core/Engines/nullEngine";
import { Scene } from "@babylonjs/core/scene";
import { attribute, createMaterial, perPixel, perVertex } from "../../src/render/materials/graph";

jest.mock("../../shaders/blocks/project.glsl", () => ({}), { virtual: true });
jest.mock("../../shaders/blocks/place-backdrop.glsl", () => ({}), { virtual: true });
jest.mock("../../shaders/blocks/read-instance.glsl", () => ({}), { virtual: true });

const file = (name, code, ...includes) => ({ name, code, includes });
const SHARED = file(
  "shared",
  "uniform float gain;\n#if QUALITY > 0\nuniform highp sampler2D map;\n#endif",
);
const PLACE = file("place", "void place(vec3 point, out vec4 clip, out float height) {}", SHARED);
const HALVE = file("halve", "void halve(float height, out float halved) {}", SHARED);
const PAINT = file("paint", "void paint(float halved, out vec4 pixel) {}", SHARED);

test("Babylon writes a graph as two shaders, each with its blocks' files once", async () => {
  const engine = new NullEngine();
  const material = createMaterial({ scene: new Scene(engine) }, "trial", [], () => {
    const placed = perVertex(PLACE, { point: attribute("position") });
    return { clipPlace: placed.clip, pixel: perPixel(PAINT, perVertex(HALVE, placed)).pixel };
  });
  while (!material.prepare()) await new Promise((resolve) => setTimeout(resolve));
  engine.dispose();

  const { vertex, fragment, attributes, uniforms } = material.source;
  const namesIn = (code) =>
    [...code.matchAll(/^void (place|halve|paint|main)\(/gm)].map(([, name]) => name);
  expect(namesIn(vertex).sort()).toEqual(["halve", "main", "place"]);
  expect(namesIn(fragment)).toEqual(["paint", "main"]);
  for (const code of [vertex, fragment]) expect(code.match(/uniform float gain/g)).toHaveLength(1);
  expect(attributes).toEqual(["position"]);
  expect(uniforms).toContainEqual({ name: "gain", type: "float" });
  expect(uniforms).toContainEqual({ name: "map", type: "sampler" });
  expect(material.definesFor({ QUALITY: 0, UNUSED: true })).toBe("#define QUALITY 0\n");
});
