import { decodeSave, encodeSave, type Save } from "./save-format";

export const SAVE_KEY = "shoalwater.save";

type Store = Pick<Storage, "getItem" | "setItem">;

/** The one save in a browser's storage. It never throws: it warns, and play goes on. */
export class SaveSlot {
  private state: "open" | "failing" | "sealed" = "open";

  /** `open` is a function because a browser that blocks storage throws as soon as it is named. */
  constructor(
    private readonly open: () => Store,
    private readonly warn: (message: string) => void,
  ) {}

  /** A save that cannot be read seals the slot, so that nothing overwrites it. */
  load(): Save | null {
    const text = this.read();
    if (text === null) return null;
    try {
      return decodeSave(text);
    } catch (error) {
      this.state = "sealed";
      this.warn(
        `Your save cannot be read: ${(error as Error).message}. It is kept as it is, so this ` +
          "dive will not be saved. To start afresh, clear this site's data.",
      );
      return null;
    }
  }

  store(save: Save): void {
    if (this.state === "sealed") return;
    try {
      this.open().setItem(SAVE_KEY, encodeSave(save));
      this.state = "open";
    } catch {
      if (this.state === "open")
        this.warn("The browser's storage is full or blocked, so this dive is not being saved.");
      this.state = "failing";
    }
  }

  private read(): string | null {
    try {
      return this.open().getItem(SAVE_KEY);
    } catch {
      this.state = "sealed";
      this.warn("The browser blocks this site's storage, so this dive will not be saved.");
      return null;
    }
  }
}
