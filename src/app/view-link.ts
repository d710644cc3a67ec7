import { mooringOf } from "../sim/boat/boat";
import { poseOf } from "../sim/physics/body";
import type { World } from "../sim/world";
import { PLAYER_SETTINGS } from "./player-settings";
import { FISH_BY_QUALITY } from "./scene-settings";
import { DEFAULT_SETTINGS, SETTING_NAMES, type SettingName, type Settings } from "./settings";

/** These suit a player or a machine, so whoever follows a link keeps their own. */
const PERSONAL = [
  ...Object.keys(PLAYER_SETTINGS),
  ...(["quality", "resolution", "hud", "coordinates", "levelHorizon", "relaxed"] as SettingName[]),
];
/** Enough for a tenth of a pixel through the longest lens. */
const DECIMALS = 5;

/** The query that restores the seed, the eye, the boat and each scene setting that was changed. */
export function queryOfView(world: World, settings: Settings): string {
  const { position, yaw, pitch } = poseOf(world, world.camera);
  const boat = mooringOf(world);
  const scene = { ...settings, hour: world.hour };
  const usual = { ...DEFAULT_SETTINGS, fish: FISH_BY_QUALITY[settings.quality] };
  const changed = SETTING_NAMES.filter(
    (name) => !PERSONAL.includes(name) && scene[name] !== usual[name],
  );
  return [
    `seed=${world.seed}`,
    `pose=${[...position, yaw, pitch].map(write)}`,
    `boat=${[boat.x, boat.z, boat.yaw].map(write)}`,
    ...changed.map((name) => `${name}=${write(scene[name])}`),
  ].join("&");
}

function write(value: string | number | boolean): string {
  if (typeof value === "string") return encodeURIComponent(value);
  return String(Number(Number(value).toFixed(DECIMALS)));
}
