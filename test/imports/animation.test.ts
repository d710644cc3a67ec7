import { positionsAt } from "../../src/imports/geometry/motion";
import { read } from "./reading";
import { animate, glbOf, sceneOf } from "./samples";

const aboutZ = (angle: number) => [0, 0, Math.sin(angle / 2), Math.cos(angle / 2)];
/** Its tip is 2 along +X, so the model is 2 long and its middle is 1 along. */
const ARM = [
  [0, -0.1, 0],
  [2, 0, 0],
  [0, 0.1, 0],
];

/** Where the arm's tip is, in the file's x and y, at a share of the animation. */
async function tipOf({ document }) {
  const { model, warnings } = await read({ "arm.glb": await glbOf(document) });
  const {
    motion,
    surfaces: [surface],
  } = model;
  const first = positionsAt(surface, motion, 0);
  const tip = [0, 3, 6].find((at) => first[at] < 0);
  const at = (share: number) => {
    const positions = positionsAt(surface, motion, share * (motion.frames - 1));
    return [1 - 2 * positions[tip], 2 * positions[tip + 1]];
  };
  return { at, motion, warnings };
}

const near = (...numbers: number[]) => numbers.map((number) => expect.closeTo(number, 2));

test("a node turns at an even pace between its keys, and takes its children along", async () => {
  const built = sceneOf({ POSITION: ARM });
  const shoulder = built.document.createNode().addChild(built.node);
  built.scene.addChild(shoulder);
  animate(built, shoulder, "rotation", [0, 2], [aboutZ(0), aboutZ(3)]);
  const { at, motion } = await tipOf(built);
  expect(motion.duration).toBe(2);
  for (const share of [0, 0.25, 0.5, 1]) {
    expect(at(share)).toEqual(near(2 * Math.cos(3 * share), 2 * Math.sin(3 * share)));
  }
});

test.each([
  [
    "STEP",
    [
      [0, 0, 0],
      [0, 4, 0],
    ],
    0,
  ],
  [
    "LINEAR",
    [
      [0, 0, 0],
      [0, 4, 0],
    ],
    1,
  ],
  // Level at both ends, it has gone 3t² - 2t³ of the way.
  ["CUBICSPLINE", [0, 0, 0, 0, 4, 0].map((y) => [0, y, 0]), 0.625],
])("a quarter of the way through a %s rise of 4", async (interpolation, keys, height) => {
  const built = sceneOf({ POSITION: ARM });
  animate(built, built.node, "translation", [0, 2], keys, interpolation);
  expect((await tipOf(built)).at(0.25)).toEqual(near(2, height));
});

test("a skin follows its joints by their weights, though it was bound in another pose", async () => {
  const built = sceneOf({
    POSITION: [ARM[0], [1.5, 0, 0], ARM[2]],
    JOINTS_0: Array(3).fill([0, 1, 0, 0]),
    WEIGHTS_0: [
      [1, 0, 0, 0],
      [0.5, 0.5, 0, 0],
      [1, 0, 0, 0],
    ],
  });
  const { document, scene, node } = built;
  const joints = [0, 1].map((x) => document.createNode().setTranslation([x, 0, 0]));
  scene.addChild(joints[0].addChild(joints[1]));
  node.setSkin(document.createSkin().addJoint(joints[0]).addJoint(joints[1]));
  animate(built, joints[1], "rotation", [0, 1], [aboutZ(0), aboutZ(Math.PI / 2)]);
  const { at } = await tipOf(built);
  // Halfway between (1.5, 0) by the first joint, and (2.5, 0) and then (1, 1.5) by the second.
  expect([at(0), at(1)]).toEqual([near(2, 0), near(1.25, 0.75)]);
});

test("a second animation of the same node is not played, and is named", async () => {
  const built = sceneOf({ POSITION: ARM });
  for (const y of [4, 9])
    animate(
      built,
      built.node,
      "translation",
      [0, 1],
      [
        [0, 0, 0],
        [0, y, 0],
      ],
    );
  const { at, warnings } = await tipOf(built);
  expect([at(1), warnings]).toEqual([near(2, 4), ["Left out: its other animations."]]);
});
