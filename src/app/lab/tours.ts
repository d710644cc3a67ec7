import type { TOUR_NAMES } from "../lab-settings";
import type { Settings } from "../settings";
import type { Control } from "./controls";

export interface Step {
  /** The boat is moored as for this place. The eye is there too, unless it has a pose: x, y, z, yaw, pitch. */
  place: string;
  pose?: number[];
  settings: Partial<Settings>;
  says: string;
  tryThis: string;
  controls: Control[];
  fails: string;
  source: string;
}

const UNDER_BOAT = { place: "anchorage" };
const OVER_WRECK = { place: "wreck", pose: [11, -5, 207, -2, -0.8] };
const BESIDE_WRECK = { place: "wreck" };
const OVER_SAND = { place: "anchorage", pose: [-60, -5.8, 150, 0.2, 0] };
const OVER_SEA = { place: "chase", pose: [20, 7, 300, 0.3, -0.42] };
const AT_REEF = { place: "reef" };
const AT_BALL = { place: "baitball" };

export const TOURS: Record<(typeof TOUR_NAMES)[number], { title: string; steps: Step[] }> = {
  projected: {
    title: "Projected shadows",
    steps: [
      {
        ...UNDER_BOAT,
        settings: { shadows: "projected" },
        says: "The oldest trick: draw the boat a second time, squashed flat on the sand. One matrix slides every corner along the light to a plane.",
        tryThis: "Drag the sun, and watch the flat boat slide.",
        controls: ["sun"],
        fails: "The edge is razor sharp, nine metres from the hull. A real one would be soft.",
        source: "src/render/shadows/shadow-matrix.ts",
      },
      {
        ...OVER_WRECK,
        settings: { hour: 14, shadows: "projected", compare: "off" },
        says: "Flat copies overlap, and would darken twice. So they go into a mask, which only says where the sun is hidden.",
        tryThis: "Drag the wipe across the wreck. On its right there are no shadows.",
        controls: ["wipe"],
        fails: "Each model lends only a plain outline, so the rigging casts nothing.",
        source: "src/render/shadows/mask.ts",
      },
      {
        ...OVER_WRECK,
        settings: { hour: 14, shadows: "projected", compare: "maps" },
        says: "A flat copy lies on one plane, fitted to the ground under its caster. Shadow maps, on the right, need no plane.",
        tryThis: "Wipe across the deck, and look under the masts.",
        controls: ["wipe"],
        fails:
          "Only the ground receives. Nothing shades the deck, and the wreck cannot shade itself.",
        source: "src/render/shadows/projected.ts",
      },
      {
        ...AT_REEF,
        settings: { shadows: "projected", compare: "maps" },
        says: "Its virtue is its price: no second view of the scene, and no large texture. The labels give each side's cost.",
        tryThis: "Put other techniques on the right.",
        controls: ["compare"],
        fails: "A reef has hardly any level ground, so most of its shadows are missing.",
        source: "shaders/blocks/sun-visibility.glsl",
      },
    ],
  },
  volumes: {
    title: "Stencil volumes",
    steps: [
      {
        place: "anchorage",
        pose: [-79, -4.6, 137, 0.6, 0],
        settings: { shadows: "show-volumes" },
        says: "A shadow is a solid: all the space behind a caster. Take the edges between its lit and unlit faces, and stretch them away from the sun.",
        tryThis: "Drag the sun. The outline moves to other edges of the hull.",
        controls: ["sun"],
        fails: "The caster must be a closed mesh. One crack, and shadow leaks across the picture.",
        source: "src/render/shadows/volume-mesh.ts",
      },
      {
        ...OVER_WRECK,
        settings: { hour: 14, shadows: "volumetric", inspect: "stencil" },
        says: "The stencil counts the walls behind each pixel: up for those that face away, down for the rest. What is left is how many volumes it is in: blue 1, green 2, yellow 3, red more.",
        tryThis: "Lower the sun, so that more volumes overlap.",
        controls: ["sun"],
        fails: "A count is whole, so a pixel is in shadow or out of it. There is no soft edge.",
        source: "src/render/shadows/volumes.ts",
      },
      {
        place: "anchorage",
        pose: [-71.1, -5, 149, -2.3, -1.25],
        settings: { shadows: "volumetric", inspect: "stencil" },
        says: "You are in the boat's shadow. Counting the walls in front of a pixel would go wrong here, since the eye starts inside one. Counting those behind it does not.",
        tryThis: "Show the volumes, and drag the picture to look up.",
        controls: ["shadows"],
        fails: "Every volume then needs a lid at each end, and the scene's depth is drawn twice.",
        source: "shaders/blocks/place-volume.glsl",
      },
      {
        ...BESIDE_WRECK,
        settings: { shadows: "volumetric", compare: "show-volumes" },
        says: "Volumes are exact at any distance, and fall on everything solid. The price is in pixels: each wall on the right is drawn, though it never shows.",
        tryThis: "Lower the sun, and watch the walls lengthen.",
        controls: ["sun"],
        fails: "A texture's holes cast nothing, and a swaying plant's volume stays stiff.",
        source: "src/render/shadows/stand-ins.ts",
      },
    ],
  },
  maps: {
    title: "Shadow maps",
    steps: [
      {
        ...OVER_WRECK,
        settings: { hour: 14, inspect: "shadow-map" },
        says: "Draw the scene from the sun, and keep only depth: the squares on the left. A point is in shadow if the sun saw something nearer.",
        tryThis: "Drag the sun, and watch the wreck turn in the squares.",
        controls: ["sun"],
        fails: "A map keeps only the nearest thing. It cannot say what lies under that.",
        source: "src/render/shadows/maps.ts",
      },
      {
        place: "meadow",
        settings: { inspect: "shadow-map" },
        says: "One map cannot be fine at your feet and still reach the distance. So there are several, called cascades, each wider than the last. The scene wears their colours.",
        tryThis: "Drag the picture. The cascades follow your gaze.",
        controls: ["inspect"],
        fails: "Past the last cascade, shadows fade out altogether.",
        source: "src/render/shadows/cascade.ts",
      },
      {
        ...UNDER_BOAT,
        settings: { compare: "volumetric" },
        says: "A map can be asked many times round a point, and the answers averaged. Asking more widely for a farther caster gives the soft edge on the left.",
        tryThis: "Move the tide, which moves the boat nearer the sand or farther.",
        controls: ["tide"],
        fails: "Few samples leave grain in the edge. On low quality it is not softened at all.",
        source: "shaders/blocks/sun-visibility.glsl",
      },
      {
        place: "start",
        pose: [16, 7, 64, -2.57, -0.5],
        settings: { hour: 15, sea: 1 },
        says: "Sunlight bends where it enters the sea, but a map has one direction. So all that is in the air is sheared first, which makes the bent path straight.",
        tryThis: "Lower the sun. Shadows under water stay much shorter than those on land.",
        controls: ["sun"],
        fails: "It takes the sea to be flat, and gives up on a very low sun.",
        source: "shaders/common/sun-path.glsl",
      },
    ],
  },
  caustics: {
    title: "Caustics",
    steps: [
      {
        ...OVER_SAND,
        settings: { inspect: "caustic-rays", sea: 0, hour: 9, tide: -3 },
        says: "Light bends toward the upright as it enters water, by Snell's law. Through a flat sea the rays stay side by side, and land evenly.",
        tryThis: "Drag the sun. However low it is, the rays under water stay steep.",
        controls: ["sun"],
        fails:
          "The sand is still dappled here, since the game leaves faint ripples even in a calm.",
        source: "src/render/lab/sun-rays.ts",
      },
      {
        ...OVER_SAND,
        settings: { inspect: "caustic-rays", sea: 2.5, tide: -3, timeScale: 0.25 },
        says: "Each crest is a lens. Where rays crowd together the sand is bright, and between them it is dim. No light is added: it is only moved.",
        tryThis: "Leave one wave running. The short ones, with high numbers, focus soonest.",
        controls: ["wave", "timeScale"],
        fails:
          "These rays pass the waves alone. The folds on the sand come from ripples, so the two do not line up.",
        source: "shaders/passes/caustic-landing.glsl",
      },
      {
        ...UNDER_BOAT,
        settings: { timeScale: 0.25 },
        says: "The game sends a grid of rays through the ripples, and draws the grid where it lands. A cell's brightness is its area above over its area below.",
        tryThis: "Switch them off and on. The sand's mean brightness stays.",
        controls: ["caustics", "timeScale"],
        fails: "It is one tile, eight metres wide, repeated through a slow warp.",
        source: "shaders/passes/caustic-rays.glsl",
      },
      {
        place: "meadow",
        settings: { tide: -2.5 },
        says: "Short ripples focus near the surface and long ones deep down. So caustics are fine in the shallows, and broad and faint below.",
        tryThis: "Raise the tide.",
        controls: ["tide"],
        fails: "The tile is worked out for one depth. For the rest it is only scaled and blurred.",
        source: "shaders/blocks/dapple.glsl",
      },
    ],
  },
  flocking: {
    title: "Flocking",
    steps: [
      {
        ...AT_BALL,
        settings: { pick: "fish", timeScale: 0.1, fov: 35 },
        says: "No fish knows the school. Each heeds only the few within its ring, and adds up the arrows: away from the nearest, along with the rest, toward their middle.",
        tryThis: "Click another fish.",
        controls: ["forces", "timeScale"],
        fails:
          "The white arrow is not one of the three rules. It leads the school along a set track, so that players can find it.",
        source: "src/sim/kernel/assembly/life/flock.ts",
      },
      {
        ...AT_BALL,
        settings: { alignment: 0 },
        says: "Alignment is what makes a school. Without it the same fish, in the same place, are a swarm.",
        tryThis: "Bring it back to 1, and watch them fall into line.",
        controls: ["alignment"],
        fails: "A fish here senses all round it. A real one has a blind spot behind.",
        source: "src/sim/kernel/assembly/life/loosen.ts",
      },
      {
        ...AT_BALL,
        settings: {},
        says: "Cohesion draws them in and separation holds them apart. The size of the ball is where the two balance.",
        tryThis: "Take cohesion to 0, and then to 2.",
        controls: ["cohesion", "separation"],
        fails:
          "Nothing is solid here. Separation is only a wish, so fish can pass through each other.",
        source: "src/sim/kernel/assembly/life/neighbours.ts",
      },
      {
        ...AT_BALL,
        settings: { inspect: "alarm", timeScale: 0.25 },
        says: "A fish catches most of a neighbour's alarm, and bolts the same way. So a fright crosses the school faster than any fish swims, and dies out as it goes.",
        tryThis: "Startle one.",
        controls: ["startle", "timeScale"],
        fails:
          "Fish take turns to think, and far ones less often, so alarm is slower far from you.",
        source: "src/sim/kernel/assembly/life/roster.ts",
      },
    ],
  },
  ecs: {
    title: "An ECS frame",
    steps: [
      {
        ...AT_REEF,
        settings: { pick: "fish", fov: 54, timeScale: 0.25 },
        says: "An entity is only a number. A component is a few arrays, and that number is the index. This is all that there is of this fish.",
        tryThis: "Pick the boat or the camera. They share some components with it.",
        controls: ["pick", "components"],
        fails: "Each array has room for every entity, whether it has that component or not.",
        source: "src/sim/components.ts",
      },
      {
        place: "chase",
        settings: { pick: "boat", sea: 3 },
        says: "A system is a function that changes some components of every entity that has them. Each arrow is what one system has just done to the boat's velocity.",
        tryThis: "Change the sea.",
        controls: ["sea", "forces"],
        fails: "No one file says what a boat does. You have to find the systems that touch it.",
        source: "src/sim/boat/float-hull.ts",
      },
      {
        ...AT_BALL,
        settings: {},
        says: "A tick is every system, once, in this order: wishes, then forces, then moves. Entities come and go last.",
        tryThis: "Find the costliest, which are gold. Times are in milliseconds.",
        controls: ["systems"],
        fails: "The order is kept by hand, and all of it runs on one thread.",
        source: "src/sim/systems.ts",
      },
      {
        ...OVER_SEA,
        settings: { timeScale: 0, inspect: "sea-mesh", sea: 4 },
        says: "Ticks come sixty to the second, whatever the screen does. Drawing only reads the world, and blends between the last two ticks. That is why slow motion is smooth.",
        tryThis: "Step a few ticks, and then let time run slowly.",
        controls: ["step", "timeScale"],
        fails: "The picture is always up to one tick behind the world.",
        source: "src/app/clock.ts",
      },
    ],
  },
};
