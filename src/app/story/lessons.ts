import type { GameEvent } from "../../sim/events";
import { isOverGoal } from "../../sim/expedition/goal";
import type { ExpeditionReadings } from "../../sim/expedition/readings";
import type { Intent } from "../../sim/intent";
import type { Mode } from "../../sim/world";
import type { KeyHint } from "../../ui/key-line";
import type { Caps } from "../gui/caps";

/** m/s */
const UNDER_WAY = 1.5;
/** Metres to a goal beyond which going fast is worth knowing. */
const A_LONG_WAY = 25;

/** What the player has just done. */
export interface Deed {
  /** As it was when the tick began. */
  mode: Mode;
  intent: Intent;
  events: GameEvent["kind"][];
  panel: string | null;
  photographing: boolean;
}

/** Where the player stands. What is costly to find out is a function. */
export interface Situation {
  mode: Mode;
  boatSpeed: number;
  expedition: ExpeditionReadings;
  needsLamp(): boolean;
  hasPhoto: boolean;
}

export interface Lesson {
  /** Saves hold it. */
  name: string;
  isNeeded(situation: Situation): boolean;
  isLearnt(deed: Deed): boolean;
  hint(caps: Caps): KeyHint;
  /** The game can be finished without it, so it gives way to others if it is ignored. */
  optional?: boolean;
}

const isFar = ({ goal }: ExpeditionReadings) => goal.destination.distance > A_LONG_WAY;
const wording = ({ device }: Caps, forKeys: string, forStick: string) =>
  device === "keyboard" ? forKeys : forStick;

/** The most urgent first. */
export const LESSONS: Lesson[] = [
  {
    name: "throttle",
    isNeeded: ({ mode }) => mode === "helm",
    isLearnt: ({ mode, intent }) => mode === "helm" && intent.forward !== 0,
    hint: (caps) => ({
      keys: caps.of("forward", "back"),
      does: wording(caps, "Ahead, astern", "Push up to go ahead"),
    }),
  },
  {
    name: "steer",
    isNeeded: ({ mode }) => mode === "helm",
    isLearnt: ({ mode, intent }) => mode === "helm" && intent.right !== 0,
    hint: (caps) => ({
      keys: caps.of("left", "right"),
      does: wording(caps, "Steer", "Sideways to steer"),
    }),
  },
  {
    name: "swim",
    isNeeded: ({ mode }) => mode === "swim",
    isLearnt: ({ mode, intent }) => mode === "swim" && intent.forward !== 0,
    hint: (caps) => ({
      keys: caps.of("forward", "left", "back", "right"),
      does: wording(caps, "Swim", "Push up to swim"),
    }),
  },
  {
    name: "upDown",
    isNeeded: ({ mode }) => mode === "swim",
    isLearnt: ({ mode, intent }) => mode === "swim" && intent.up !== 0,
    hint: (caps) => ({ keys: caps.of("up", "down"), does: "Rise, sink" }),
    optional: true,
  },
  {
    name: "look",
    isNeeded: () => true,
    isLearnt: ({ intent }) => intent.turn !== 0,
    hint: ({ look, device }) => ({
      keys: [look],
      does: device === "touch" ? "Drag to look" : "Look",
    }),
    optional: true,
  },
  {
    name: "lamp",
    isNeeded: ({ needsLamp }) => needsLamp(),
    isLearnt: ({ intent }) => intent.switchLamp,
    hint: (caps) => ({ keys: caps.of("switchLamp"), does: "Light the way" }),
    optional: true,
  },
  {
    name: "dive",
    isNeeded: ({ expedition }) => expedition.action === "dive" && isOverGoal(expedition.goal),
    isLearnt: ({ mode, events }) => mode === "helm" && events.includes("splash"),
    hint: (caps) => ({ keys: caps.of("interact"), does: "Dive in" }),
  },
  {
    name: "board",
    isNeeded: ({ mode, expedition }) =>
      mode === "swim" && expedition.goal.kind === "beacon" && expedition.pieces.found > 0,
    isLearnt: ({ events }) => events.includes("board"),
    hint: (caps) => ({ keys: caps.of("interact"), does: "Board, at the boat" }),
    optional: true,
  },
  {
    name: "chart",
    isNeeded: ({ mode, expedition }) =>
      expedition.pieces.found > 0 || (mode === "helm" && expedition.goal.kind === "piece"),
    isLearnt: ({ panel }) => panel === "chart",
    hint: (caps) => ({ keys: caps.of("chart"), does: "Open the chart" }),
    optional: true,
  },
  {
    name: "view",
    isNeeded: ({ mode, boatSpeed }) => mode === "helm" && boatSpeed > UNDER_WAY,
    isLearnt: ({ mode, intent }) => mode === "helm" && intent.switchView,
    hint: (caps) => ({ keys: caps.of("switchView"), does: "Watch from astern" }),
    optional: true,
  },
  {
    name: "log",
    isNeeded: ({ hasPhoto }) => hasPhoto,
    isLearnt: ({ panel }) => panel === "log",
    hint: (caps) => ({ keys: caps.of("log"), does: "Open the field log" }),
    optional: true,
  },
  {
    name: "fast",
    isNeeded: ({ expedition }) => isFar(expedition),
    isLearnt: ({ intent }) => intent.fast,
    hint: (caps) => ({ keys: caps.of("fast"), does: "Hold to go faster" }),
    optional: true,
  },
  {
    name: "menu",
    isNeeded: () => true,
    isLearnt: ({ panel }) => panel === "menu" || panel === "help",
    hint: (caps) => ({ keys: caps.of("menu"), does: "Settings and help" }),
    optional: true,
  },
];
