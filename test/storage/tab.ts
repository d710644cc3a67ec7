import { NoticeBoard } from "../../src/app/notice-board";
import { Progress } from "../../src/app/progress";
import { SettingsStore } from "../../src/app/settings-store";
import { newRecord, type ExpeditionRecord } from "../../src/sim/expedition/record";
import type { ResumePoint } from "../../src/sim/report";
import { readSaveFile } from "../../src/storage/save-file";
import { SaveSlot } from "../../src/storage/save-slot";
import type { Store } from "../../src/storage/store";

/** Loads the game in a new tab. `warnings` lists each of the slot's, even one that is repeated. */
export function openTab(
  store: Store | (() => Store),
  options: { seed?: number; isLink?: boolean } = {},
) {
  const notices = new NoticeBoard();
  const settings = new SettingsStore({});
  const warnings: string[] = [];
  const open = typeof store === "function" ? store : () => store;
  const slot = new SaveSlot(open, (warning) => warnings.push(warning));
  const onWorthKeeping = jest.fn();
  const progress = new Progress({ slot, settings, notices, onWorthKeeping, ...options });
  return { progress, settings, notices, warnings, onWorthKeeping };
}

/** A tab in which the player has chosen Continue. */
export function continueIn(store: Store) {
  const tab = openTab(store);
  tab.progress.continueGame(tab.progress.latestGame!);
  return tab;
}

/** Where each game stands on the next visit, the latest first. */
export function pointsIn(store: Store): ResumePoint[] {
  return openTab(store).progress.games.map(({ resume }) => resume);
}

export function importText(store: Store, text: string | Buffer, withSettings = true) {
  const tab = openTab(store);
  tab.progress.importSave(readSaveFile(Buffer.from(text)), { withSettings });
  return tab;
}

/** A point in a game. The boat's x is the time played, which shows whose position was kept. */
export function pointAt(ticksPlayed: number, finds: Partial<ExpeditionRecord> = {}): ResumePoint {
  return {
    mode: "helm",
    diver: { position: [0, 1, 0], yaw: 0, pitch: 0 },
    boat: { x: ticksPlayed, z: 0, yaw: 0 },
    hour: null,
    chase: false,
    lampOn: false,
    expedition: { ...newRecord(), ...finds, ticksPlayed },
  };
}

/** Passes for a JPEG of about this many characters. Each `number` gives another. */
export function photo(number: number, characters = 100): string {
  const bytes = Buffer.alloc(0.75 * characters, `${number} `);
  return `data:image/jpeg;base64,/9j/${bytes.toString("base64")}`;
}
