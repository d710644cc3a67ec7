import type { ResumePoint } from "../sim/report";
import { DEFAULT_SEED } from "../sim/world";
import type { SaveSlot } from "../storage/save-slot";
import type { NoticeBoard } from "./notice-board";
import { parseSetting } from "./settings";
import type { SettingsStore } from "./settings-store";

/** What the player would come back to. Without a slot it lasts only for this visit. */
export class Progress {
  readonly seed: number;
  private saved: { seed: number; resume: ResumePoint | null };

  constructor(
    private slot: SaveSlot | null,
    private readonly settings: SettingsStore,
    notices: NoticeBoard,
    seedFromUrl: number | undefined,
  ) {
    const save = slot?.load();
    this.saved = { seed: save?.seed ?? DEFAULT_SEED, resume: save?.resume ?? null };
    this.seed = seedFromUrl ?? this.saved.seed;
    for (const [name, value] of Object.entries(save?.settings ?? {})) {
      try {
        settings.restore(parseSetting(name, value));
      } catch {
        notices.post(`The saved setting "${name}" is not valid, and was left out.`);
      }
    }
  }

  /** Whether a new dive would replace one. */
  get hasDive(): boolean {
    return this.saved.resume !== null;
  }

  /** A dive that was saved under another seed lies in another sea, and cannot be resumed here. */
  get resumePoint(): ResumePoint | null {
    return this.saved.seed === this.seed ? this.saved.resume : null;
  }

  saveDive(resume: ResumePoint): void {
    this.saved = { seed: this.seed, resume };
    this.saveSettings();
  }

  saveSettings(): void {
    this.slot?.store({ ...this.saved, settings: this.settings.toSave });
  }

  /** From now on the stored save is left alone. */
  detach(): void {
    this.slot = null;
  }
}
