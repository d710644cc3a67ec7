import showShadowMaps from "../../../shaders/lab/shadow-maps.glsl";
import showStencilCounts from "../../../shaders/lab/stencil-counts.glsl";
import type { World } from "../../sim/world";
import { surroundingsOf } from "../environment";
import type { Frame } from "../frame";
import { createScreenShader } from "../gpu/screen-shader";
import type { Variant } from "../gpu/variant";
import { createPass, type Pass } from "../pass";
import type { PassParts } from "../renderer";
import { CanvasArea } from "../views/canvas-area";
import { sketchAlarm, sketchPicked, type Picked } from "./bodies";
import { sketchColliders } from "./colliders";
import { OVER_PICTURE, Pen } from "./pen";
import { createSeaLattice } from "./sea-lattice";
import { sketchSunRays } from "./sun-rays";

const hasMaps = ({ shadows }: Variant) => shadows === "maps";
const hasVolumes = (variant: Variant) => variant.hasVolumes;

/** Draws whatever `inspect` asks for, and the body that is picked, over the finished picture. */
export function createOverlayPass(
  parts: PassParts,
  world: World,
  picked: () => Picked | undefined,
): Pass {
  const { table, environment } = parts;
  const { gpu } = table;
  return createPass(gpu, "lab", () => {
    const inputs = [environment.scene, ...surroundingsOf(environment)];
    const state = OVER_PICTURE;
    const maps = createScreenShader(gpu, showShadowMaps, inputs, { state, isNeeded: hasMaps });
    const counts = createScreenShader(gpu, showStencilCounts, inputs, {
      state,
      isNeeded: hasVolumes,
    });
    const lattice = createSeaLattice(parts);
    const pen = new Pen(table, inputs);
    const area = new CanvasArea(gpu.engine);

    function gather(frame: Frame): void {
      const { inspect } = frame.settings;
      const body = picked();
      pen.begin(frame);
      if (inspect === "caustic-rays") sketchSunRays(pen, world.ocean, frame);
      if (inspect === "colliders") sketchColliders(pen, world, frame);
      if (inspect === "alarm") sketchAlarm(pen, world, frame);
      if (body) sketchPicked(pen, world, body, frame);
    }

    function draw(frame: Frame): void {
      const { inspect } = frame.settings;
      if (inspect === "none" && !picked()) return;
      area.enter(frame);
      if (inspect === "shadow-map" && hasMaps(frame.variant)) area.draw(maps);
      if (inspect === "stencil" && hasVolumes(frame.variant)) area.draw(counts);
      if (inspect === "sea-mesh") area.draw(lattice);
      area.draw(pen);
    }
    return { gather, draw };
  });
}
