import { CONTENT } from "../../src/app/content";
import { checkContent, findUnknownModels } from "../../src/sim/data/check";

test.each([
  [
    "gaits.json: [0] (eel).swim.waves must be more than 0",
    { models: ["tuna"], swim: { waves: 0 } },
  ],
  ["gaits.json: [0] (eel).models[1] is already the name", { models: ["tuna", "tuna"] }],
  [
    "gaits.json: [0] (eel).joints.jaw[0].axis must not be all zeros",
    { models: [], joints: { jaw: [{ axis: [0, 0, 0], swing: 1 }] } },
  ],
])("reports: %s", (message, gait) => {
  const { problems } = checkContent({ ...CONTENT, gaits: [{ name: "eel", ...gait }] });
  expect(problems).toEqual([expect.stringContaining(message)]);
});

test("a gait's unknown model is traced to it", () => {
  const { content: data } = checkContent({
    ...CONTENT,
    gaits: [{ name: "eel", models: ["moray"] }],
  });
  expect(findUnknownModels(data!, [])).toContainEqual(
    expect.stringContaining('gaits.json: [0] (eel).models[0] names an unknown model, "moray"'),
  );
});
