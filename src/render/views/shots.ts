import { radians } from "../../sim/math";
import { directionOf } from "../../sim/physics/vector";
import type { Placement } from "../interpolation";
import type { RenderSettings } from "../settings";
import type { Optics } from "./optics";
import type { Shot } from "./view";

/** Metres ahead at which an orthographic picture is as wide as the perspective one would be. */
const MATCHING_RANGE = 12;
/** Metres that an orthographic lens backs off at the helm, so as not to cut through the boat. */
const BOAT_CLEARANCE = 6;
/** At this pitch the three axes are foreshortened alike. */
const ISOMETRIC_PITCH = -Math.atan(Math.SQRT1_2);
/** Metres across the picture at a zoom of 1. */
const ISOMETRIC_WIDTH = 44;
const SURVEY_WIDTH = 72;
/** Metres over the water, or the player, from which a plan looks down: above the tallest palm. */
const PLAN_HEIGHT = 30;
/** Metres before the player at which the front and side views cut through land and sea. */
const SECTION_STAND_OFF = 22;

/** Where the survey's panes lie: their top-left corners, as shares of the canvas. */
export const SURVEY_PANES = [
  { name: "plan", left: 0, top: 0 },
  { name: "own", left: 0.5, top: 0 },
  { name: "front", left: 0, top: 0.5 },
  { name: "side", left: 0.5, top: 0.5 },
] as const;

/** One of the pictures on the canvas. */
export interface Pane extends Shot {
  /** Its top-left corner and its side, as shares of the canvas. */
  left: number;
  top: number;
  size: number;
}

export interface Player {
  eye: Placement;
  isAboard: boolean;
  isSubmerged: boolean;
  seaLevel: number;
}

/** One picture, or plan, player, front and side. All have the canvas's `aspect`, so none is stretched. */
export function panesOf(settings: RenderSettings, player: Player, aspect: number): Pane[] {
  const own = shotOfPlayer(settings, player, aspect);
  if (settings.view === "single") return [{ ...own, left: 0, top: 0, size: 1 }];

  const { eye, seaLevel } = player;
  const optics = parallelOptics(surveyWidth(settings), aspect);
  const toward = (yaw: number, pitch: number, standOff: number) => ({
    ...backOff({ ...eye, yaw, pitch, roll: 0 }, standOff),
    optics,
    cutaway: true,
  });
  const planHeight = PLAN_HEIGHT + Math.max(seaLevel - eye.y, 0);
  const shots = {
    own,
    plan: toward(0, -Math.PI / 2, planHeight),
    front: toward(0, 0, SECTION_STAND_OFF),
    side: toward(-Math.PI / 2, 0, SECTION_STAND_OFF),
  };
  return SURVEY_PANES.map(({ name, left, top }) => ({ ...shots[name], left, top, size: 0.5 }));
}

/** Metres across each parallel pane of the survey. */
export function surveyWidth({ zoom }: Pick<RenderSettings, "zoom">): number {
  return SURVEY_WIDTH / zoom;
}

function shotOfPlayer(settings: RenderSettings, player: Player, aspect: number): Shot {
  const { projection, fov, zoom } = settings;
  const eye = settings.levelHorizon ? { ...player.eye, roll: 0 } : player.eye;
  const shift: Optics["shift"] = [settings.shiftX, settings.shiftY];
  const spread = Math.tan(radians(fov) / 2);
  if (projection === "perspective") {
    const optics = { parallel: false, halfWidth: spread, halfHeight: spread / aspect, shift };
    return { eye, optics, standOff: 0, cutaway: false };
  }
  if (projection === "orthographic") {
    const optics = parallelOptics((2 * MATCHING_RANGE * spread) / zoom, aspect, shift);
    return { ...backOff(eye, player.isAboard ? BOAT_CLEARANCE : 0), optics, cutaway: false };
  }

  // From whichever corner is nearest to the player's heading, and with the whole lens in the air.
  const quarter = Math.PI / 2;
  const yaw = (Math.floor(eye.yaw / quarter) + 0.5) * quarter;
  const optics = parallelOptics(ISOMETRIC_WIDTH / zoom, aspect, shift);
  const rise = Math.max(player.seaLevel - eye.y, 0) + 2 * optics.halfHeight + BOAT_CLEARANCE;
  const standOff = rise / -Math.sin(ISOMETRIC_PITCH);
  const from = backOff({ ...eye, yaw, pitch: ISOMETRIC_PITCH, roll: 0 }, standOff);
  return { ...from, optics, cutaway: player.isSubmerged };
}

function parallelOptics(width: number, aspect: number, shift: Optics["shift"] = [0, 0]): Optics {
  return { parallel: true, halfWidth: width / 2, halfHeight: width / 2 / aspect, shift };
}

function backOff(eye: Placement, standOff: number): Pick<Shot, "eye" | "standOff"> {
  const [x, y, z] = directionOf(eye.yaw, eye.pitch).map((part) => part * standOff);
  return { eye: { ...eye, x: eye.x - x, y: eye.y - y, z: eye.z - z }, standOff };
}
