import { readFileSync } from "node:fs";
import path from "node:path";

/** A save as the first release wrote it. Every later release must still read it. */
export const SAVE_V1 = readFileSync(path.join(__dirname, "save-v1.json"), "utf8");

/** Stands in for localStorage, with room for one item. */
export class MemoryStore {
  full = false;

  constructor(public text: string | null = null) {}

  getItem(): string | null {
    return this.text;
  }

  setItem(_key: string, text: string): void {
    if (this.full) throw new Error("QuotaExceededError");
    this.text = text;
  }
}
