import { isInHull } from "../sim/boat/hull";
import { TICK } from "../sim/constants";
import { clamp } from "../sim/math";
import { surfaceAt } from "../sim/ocean/ocean";
import { frameAt, toLocal } from "../sim/physics/frame";
import type { World } from "../sim/world";
import { placementOf } from "./interpolation";
import { BUDGETS, type Budget } from "./quality";
import type { RenderSettings } from "./settings";
import { daylightAt, type Daylight } from "./sky/daylight";
import { panesOf, type Pane } from "./views/shots";
import { createView, originNear, type View } from "./views/view";
import { LENS_REACH, mediumOf, waterlineOf, type Waterline } from "./water/waterline";
import { sightInWater } from "./water/optics";

/** The share of its fog that the water keeps in a cutaway view. */
const CUTAWAY_FOG = 0.42;

/** Pixels across the scene for which a budget's detail is given, and the shares of it that others get. */
const USUAL_WIDTH = 1280;
const DETAIL_RANGE = [0.7, 1.6] as const;

/** What every part of the picture needs to know about the frame that is being drawn. */
export interface Frame {
  settings: RenderSettings;
  budget: Budget;
  /** Multiplies the distances at which models take a simpler level: more, the more pixels there are. */
  detail: number;
  /** 0 to 1, from the previous tick to the last. */
  blend: number;
  /** Seconds of simulation, and seconds that the waves have run, at that moment. */
  time: number;
  waveTime: number;
  /** The scene's size in pixels. */
  width: number;
  height: number;
  pane: Pane;
  view: View;
  /** Metres from the surface up to the eye; infinite with the water switched off. */
  eyeHeight: number;
  waterline: Waterline;
  /** An eye in the boat is dry, however high the sea stands outside. */
  inBoat: boolean;
  /** The range in metres beyond which nothing under water shows, and nothing has a shadow. */
  sight: number;
  shadowReach: number;
  daylight: Daylight;
}

/** One frame for each pane of a canvas of this size. */
export function framesOf(
  world: World,
  settings: RenderSettings,
  blend: number,
  canvas: { width: number; height: number },
  hasWake: boolean,
): Frame[] {
  const { ocean } = world;
  const heightOf = ({ x, y, z }: Pane["eye"]) =>
    settings.water ? y - surfaceAt(ocean, x, z) : Infinity;
  const eye = placementOf(world, world.camera, blend);
  const player = {
    eye,
    isAboard: world.mode === "helm",
    isSubmerged: heightOf(eye) < 0,
    seaLevel: ocean.level,
  };
  const boat = placementOf(world, world.boat, blend);
  const hull = frameAt([boat.x, boat.y, boat.z], boat.yaw, boat.pitch, boat.roll);
  const budget = BUDGETS[settings.quality];
  const behind = (1 - blend) * TICK;
  const daylight = daylightAt(world.hour);

  return panesOf(settings, player, canvas.width / canvas.height).map((pane) => {
    const own = pane.cutaway
      ? { ...settings, fogDensity: CUTAWAY_FOG * settings.fogDensity, shafts: false }
      : settings;
    const inBoat = !pane.optics.parallel && isInHull(toLocal(hull, [eye.x, eye.y, eye.z]));
    const eyeHeight = Math.max(heightOf(pane.eye), inBoat ? LENS_REACH : -Infinity);
    const waterline = waterlineOf(pane, eyeHeight, ocean, hasWake);
    const pixelsOf = (side: number) =>
      Math.max(1, Math.round(side * pane.size * settings.resolution));
    return {
      settings: own,
      budget,
      detail: budget.detail * clamp(pixelsOf(canvas.width) / USUAL_WIDTH, ...DETAIL_RANGE),
      blend,
      time: world.tick * TICK - behind,
      waveTime: ocean.time - (ocean.kind === "frozen" ? 0 : behind),
      width: pixelsOf(canvas.width),
      height: pixelsOf(canvas.height),
      pane,
      view: createView(pane, mediumOf(waterline), originNear(eye)),
      eyeHeight,
      waterline,
      inBoat,
      sight: sightInWater(own) + pane.standOff,
      shadowReach: budget.shadowReach + 1.4 * pane.standOff,
      daylight,
    };
  });
}
