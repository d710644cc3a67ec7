import { isInHull } from "../sim/boat/hull";
import { TICK } from "../sim/constants";
import { clamp } from "../sim/math";
import { surfaceAt } from "../sim/ocean/ocean";
import type { Weather } from "../sim/weather";
import type { World } from "../sim/world";
import type { Focus } from "./focus";
import { variantOf, type Variant } from "./gpu/variant";
import { createPlacement, placementOf, writeMatrix, type Placement } from "./interpolation";
import type { Budget } from "./quality";
import type { RenderSettings } from "./settings";
import { daylightAt, type Daylight } from "./sky/daylight";
import { underWeather } from "./sky/weather-light";
import { panesOf, SURVEY_PANES, type Pane, type Player } from "./views/shots";
import { View } from "./views/view";
import type { Track } from "./wake/track";
import { createAmbience, type Ambience } from "./water/ambience";
import { sightInWater } from "./water/optics";
import { LENS_REACH, mediumOf, waterlineOf, type Waterline } from "./water/waterline";

/** The share of its fog that the water keeps in a cutaway view. */
const CUTAWAY_FOG = 0.42;

/** Pixels across the scene for which a budget's detail is given, and the shares of it that others get. */
const USUAL_WIDTH = 1280;
const DETAIL_RANGE = [0.7, 1.6] as const;

/** Metres over the surface at which a level lens is out of the water. */
const DRY_LENS_HEIGHT = 0.15;

const EVERY_COLUMN = [0, 1] as const;

/** What every part of the picture needs to know about the frame that is being drawn. */
export interface Frame {
  settings: RenderSettings;
  variant: Variant;
  budget: Budget;
  /** What no view changes is drawn for the first pane, and serves the rest. */
  isFirst: boolean;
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
  /** The shares of the canvas's width between which it shows. */
  columns: readonly [number, number];
  view: View;
  /** Metres from the surface up to the eye; infinite with the water switched off. */
  eyeHeight: number;
  waterline: Waterline;
  /** From the air, what is in the water is seen through the surface; else, in front of it. */
  looksFromAir: boolean;
  /** Whether anything has lately disturbed the water. */
  hasWake: boolean;
  /** An eye in the boat is dry, however high the sea stands outside. */
  inBoat: boolean;
  /** The range in metres beyond which nothing under water shows, and nothing has a shadow. */
  sight: number;
  shadowReach: number;
  daylight: Daylight;
  weather: Weather;
  ambience: Ambience;
  /** Only a camera has a depth of field. */
  focus?: Focus;
}

/** Makes a function that gives one frame for each pane of a canvas. Each answer replaces the last. */
export function createFrames(world: World, track: Track) {
  const { ocean } = world;
  const views = SURVEY_PANES.map(() => new View());
  const player: Player = {
    eye: createPlacement(),
    isAboard: false,
    isSubmerged: false,
    seaLevel: 0,
  };
  const boat = createPlacement();
  const hull = new Float32Array(16);
  const frames: Frame[] = [];
  const ambienceAt = createAmbience(world.content);
  let lit = { hour: world.hour, daylight: daylightAt(world.hour) };

  function isEyeInHull(blend: number): boolean {
    writeMatrix(placementOf(world, world.boat, blend, boat), 1, hull);
    const x = player.eye.x - boat.x;
    const y = player.eye.y - boat.y;
    const z = player.eye.z - boat.z;
    return isInHull([
      x * hull[0] + y * hull[1] + z * hull[2],
      x * hull[4] + y * hull[5] + z * hull[6],
      x * hull[8] + y * hull[9] + z * hull[10],
    ]);
  }

  function heightOf({ x, y, z }: Placement, { water }: RenderSettings): number {
    return water ? y - surfaceAt(ocean, x, z) : Infinity;
  }

  return function framesOf(
    settings: RenderSettings,
    blend: number,
    width: number,
    height: number,
    focus?: Focus,
  ): readonly Frame[] {
    const ownHeight = heightOf(placementOf(world, world.camera, blend, player.eye), settings);
    player.isAboard = world.mode === "helm";
    player.isSubmerged = ownHeight < 0;
    player.seaLevel = ocean.level;
    if (lit.hour !== world.hour) lit = { hour: world.hour, daylight: daylightAt(world.hour) };
    const daylight = underWeather(lit.daylight, world.weather);
    const variant = variantOf(settings);
    const { budget } = variant;
    const behind = (1 - blend) * TICK;

    const panes = panesOf(settings, player, width / height);
    for (let index = 0; index < panes.length; index++) {
      const pane = panes[index];
      const { parallel } = pane.optics;
      const ambience = ambienceAt(daylight, player.eye, pane.cutaway ? -Infinity : -ownHeight);
      const own = settingsIn(pane, ambience, settings);
      const inBoat = !parallel && isEyeInHull(blend);
      const eyeHeight = Math.max(
        parallel ? heightOf(pane.eye, settings) : ownHeight,
        inBoat ? LENS_REACH : -Infinity,
      );
      const waterline = waterlineOf(pane, eyeHeight, ocean, track.isStirred);
      const pixelsAcross = Math.max(1, Math.round(width * pane.size * settings.resolution));
      views[index].aim(pane, mediumOf(waterline), player.eye);
      frames[index] = {
        settings: own,
        variant,
        budget,
        isFirst: index === 0,
        detail: budget.detail * clamp(pixelsAcross / USUAL_WIDTH, DETAIL_RANGE[0], DETAIL_RANGE[1]),
        blend,
        time: world.tick * TICK - behind,
        waveTime: ocean.time - (ocean.kind === "frozen" ? 0 : behind),
        width: pixelsAcross,
        height: Math.max(1, Math.round(height * pane.size * settings.resolution)),
        pane,
        columns: EVERY_COLUMN,
        view: views[index],
        eyeHeight,
        waterline,
        looksFromAir: eyeHeight > DRY_LENS_HEIGHT || pane.cutaway,
        hasWake: track.isStirred,
        inBoat,
        sight: sightInWater(own) + pane.standOff,
        shadowReach: budget.shadowReach + 1.4 * pane.standOff,
        daylight: ambience.daylight,
        weather: world.weather,
        ambience,
        focus,
      };
    }
    frames.length = panes.length;
    return frames;
  };
}

function settingsIn(
  { cutaway }: Pane,
  { murk }: Ambience,
  settings: RenderSettings,
): RenderSettings {
  if (cutaway) return { ...settings, fogDensity: CUTAWAY_FOG * settings.fogDensity, shafts: false };
  return murk === 1 ? settings : { ...settings, fogDensity: murk * settings.fogDensity };
}
