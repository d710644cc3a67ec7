import { isOverGoal, type Goal, type Mark } from "../../sim/expedition/goal";
import type { ExpeditionReadings, Tally } from "../../sim/expedition/readings";
import type { Mode } from "../../sim/world";

/** Metres within which a beacon is not worth fetching the boat for. */
const A_SHORT_SWIM = 30;
/** Metres from the jetty beyond which there is nothing to find, and the compass points home. */
const FAR_OUT = 450;

export const TITLE_LINES = {
  invitation: "Warm water, a small boat, and a wreck somewhere below.",
  refused: "Your save cannot be read, and is kept as it is. Choose Saves to see why.",
};

export const OPENING =
  "A ship sank here with her chest locked and its key in three pieces. The old beacons know " +
  "where they fell.";

/** By the names of the landmarks in `assets/expedition.json`: what to say to a boat that nears one. */
export const SIGHTS: Record<string, string | undefined> = {
  "Turtle meadow":
    "The seagrass meadow is near: see the chart. Turtles graze there, among spilled coins.",
  Wreck: "The white echo on the sonar is the wreck. You need no key to visit her.",
};

interface LegWords {
  /** Completes "It points along 047°, ...". */
  pointsTo: string;
  found: string;
  readBeacon: string;
  findPiece: string;
}

/** By the names of the legs in `assets/expedition.json`. */
const LEGS: Record<string, LegWords | undefined> = {
  reef: {
    pointsTo: "to the reef, where something shines under an arch of coral",
    found: "The bow of the key. There is no hurry: this reef is full of animals, and of coins.",
    readBeacon: "Steer for the lagoon beacon",
    findPiece: "Find the piece under the coral arch",
  },
  cave: {
    pointsTo: "to a cave where daylight falls through the roof",
    found: "The shank of the key. A trail of coins leads off from the cave's north door.",
    readBeacon: "Steer for the reef beacon",
    findPiece: "Find the piece inside the cave",
  },
  dropoff: {
    pointsTo: "out to the drop-off and a long way down. The mantas know the way",
    found: "The bit of the key, cold from the deep.",
    readBeacon: "Steer for the meadow beacon",
    findPiece: "Find the piece down the drop-off",
  },
};

/** For a leg that has been added to the data and has no words of its own. */
const ANY_LEG: LegWords = {
  pointsTo: "to a piece of the key",
  found: "A piece of the key.",
  readBeacon: "Steer for the next beacon",
  findPiece: "Find the piece of the key",
};

export const LINES = {
  spentBeacon: "The beacon wakes and swings round to you. You already carry its piece.",
  firstCoin: "A coin from the wreck. She must have spilled them all the way down.",
  lastCoin: "The last of her coins. Nothing that she spilled is lost any more.",
  fullLog: "That is every species in these waters.",
  locked: "The lock is sound. It wants all three pieces of the key.",
  chest: "The pieces find each other, and the key turns.",
  lowAir: "Your air is getting low. Head for the surface.",
  lastAir: "Almost no air left. Go up now.",
  rescued: "You wake in the boat with a full tank beside you. Nothing you found is lost.",
  grab: "The manta hardly notices you. Hold on, and look around.",
};

export const ENDING = {
  heading: "The chest is open",
  story:
    "Gold, as the stories said, and the last breath of the ship, going up in silver. Then the " +
    "light reaches the reef, and everything that swims comes to see.\n\n" +
    "You leave the lid open. The fish have had this ship far longer than her crew did. Swim " +
    "out and look up.",
};

export const COINS_LEFT = "Your compass will find her other coins.";

export const SO_FAR = { heading: "The expedition so far", story: OPENING };

export const GOAL_NAMES: Record<Goal["kind"], string> = {
  beacon: "Beacon",
  piece: "Key",
  chest: "Chest",
  coin: "Coin",
  home: "Jetty",
};

export function beaconLine(leg: string, bearing: string): string {
  return `The beacon wakes. It points along ${bearing}, ${(LEGS[leg] ?? ANY_LEG).pointsTo}.`;
}

export function pieceLine(leg: string, missing: number): string {
  const rest = ["The key is whole, and the chest is waiting in the wreck.", "One more to find."];
  return `${(LEGS[leg] ?? ANY_LEG).found} ${rest[missing] ?? ""}`.trim();
}

export function isFarOut(home: Mark): boolean {
  return home.distance > FAR_OUT;
}

/** Whether a swimmer's next step is the boat, and not the goal itself. */
export function needsBoat({ kind, destination }: Goal, mode: Mode): boolean {
  return mode === "swim" && kind === "beacon" && destination.distance >= A_SHORT_SWIM;
}

export function objectiveOf(
  { goal, air, home }: ExpeditionReadings,
  mode: Mode,
  species: Tally,
): string {
  if (air.low && air.inUse) return "Go up for air";
  if (isFarOut(home)) return "Open sea: turn for home";
  if (mode === "helm" && isOverGoal(goal)) return "It lies below you: dive in";
  const leg = LEGS[goal.id] ?? ANY_LEG;
  switch (goal.kind) {
    case "beacon":
      if (needsBoat(goal, mode)) return "Explore, then board the boat";
      return mode === "swim" ? "Swim to the beacon" : leg.readBeacon;
    case "piece":
      return leg.findPiece;
    case "chest":
      return "Open the chest in the wreck's hold";
    case "coin":
      return "Gather the ship's coins";
    case "home":
      return species.found < species.total ? "Fill the field log" : "The sea is yours to explore";
  }
}
