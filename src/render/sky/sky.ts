import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector";
import gatherSky from "../../../shaders/blocks/gather-sky.glsl";
import paintSky from "../../../shaders/blocks/paint-sky.glsl";
import placeBackdrop from "../../../shaders/blocks/place-backdrop.glsl";
import { TAU, type Vec3 } from "../../sim/math";
import type { Ocean } from "../../sim/ocean/ocean";
import type { Frame } from "../frame";
import { Batch } from "../instancing/batch";
import { screenGrid } from "../instancing/shapes";
import { attribute, createMaterial, perPixel, perVertex } from "../materials/graph";
import { inRows } from "../shading/rows";
import type { Stage } from "../stage";
import { openWaterShareOf, seaShareOf } from "../views/horizon";
import { CELESTIAL_POLE } from "./daylight";

/** The clouds drift to and fro by this share of a circle, once in this many seconds. */
const CLOUD_DRIFT = { reach: 0.06, period: 1500 };

/** Cells across the picture, at whose corners the smooth part of the background is worked out. */
const BACKDROP_CELLS = 28;

/** The skydome, drawn as a sheet behind everything, and the daylight that all shaders use. */
export function createSky(stage: Stage, ocean: Ocean) {
  const { uniforms } = stage.inputs;
  const corner = attribute("position");
  const { clipPlace } = perVertex(stage, placeBackdrop, { corner });
  const { pixel } = perPixel(stage, paintSky, perVertex(stage, gatherSky, { corner }));
  const material = createMaterial(stage, "sky", clipPlace, pixel);
  const createDome = (defines: Record<string, boolean>) =>
    Batch.single(stage, {
      shape: screenGrid(BACKDROP_CELLS),
      material,
      inputs: { uniforms: {}, defines },
    });
  const domes = {
    day: { dry: createDome({}), either: createDome({ WATERLINE: true }) },
    night: {
      dry: createDome({ STARS: true }),
      either: createDome({ STARS: true, WATERLINE: true }),
    },
    water: createDome({ SUBMERGED: true }),
  };

  function update({ daylight, time }: Frame): void {
    uniforms.sunDirection = daylight.sun;
    uniforms.lightInAir = daylight.lightInAir;
    uniforms.lightInWater = daylight.lightInWater;
    const [x, , z] = daylight.lightInAir;
    uniforms.sunward = [x, z].map((part) => part / Math.hypot(x, z));
    uniforms.directLight = daylight.direct;
    uniforms.skyLight = daylight.sky;
    uniforms.seaLight = daylight.sea;
    uniforms.zenithColour = daylight.zenith;
    uniforms.horizonColour = daylight.horizon;
    uniforms.glowColour = daylight.glow;
    uniforms.cloudSunColour = daylight.cloudSun;
    uniforms.cloudShadeColour = daylight.cloudShade;
    uniforms.cloudSuns = cloudSunWeights(daylight.night > 0.5 ? daylight.lightInAir : daylight.sun);
    uniforms.cloudTurn = CLOUD_DRIFT.reach * Math.sin((TAU * time) / CLOUD_DRIFT.period);
    uniforms.dusk = daylight.dusk;
    uniforms.starlight = daylight.night;
    const pole = Vector3.FromArray(CELESTIAL_POLE);
    uniforms.worldToStars = Matrix.RotationAxis(pole, -daylight.turn).asArray();
  }

  function draw(frame: Frame): void {
    const [wetBelow, dryAbove] = frame.waterline;
    const dome = domes[frame.daylight.night > 0 ? "night" : "day"];
    const skyAbove = Math.max(wetBelow, seaShareOf(frame));
    const waterBelow = Math.min(
      skyAbove,
      dryAbove,
      openWaterShareOf(frame, 2 * ocean.table.significantHeight),
    );
    inRows(stage.engine, frame, [0, waterBelow], () => domes.water.draw());
    inRows(stage.engine, frame, [skyAbove, dryAbove], () => dome.either.draw());
    inRows(stage.engine, frame, [Math.max(skyAbove, dryAbove), 1], () => dome.dry.draw());
  }

  return { update, draw };
}

/** The clouds were lit by three suns: low in +X, high, and low in -X. */
function cloudSunWeights([x]: Vec3): Vec3 {
  const low = x ** 4;
  return [x > 0 ? low : 0, 1 - low, x < 0 ? low : 0];
}
