import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Files } from "../imports/samples";
import { expect, test } from "./fixture";
import type { Player } from "./player";

/** Writes files into a new folder, and gives their paths. */
export function write(folder: string, files: Files): string[] {
  return Object.entries(files).map(([name, content]) => {
    const file = test.info().outputPath(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
    return file;
  });
}

export const listed = (player: Player, name: string) =>
  expect.poll(() => player.labels(), { intervals: [100] }).toContain(name);

export const told = (player: Player, text: string) =>
  expect
    .poll(async () => (await player.spoken("notices")).join(), { intervals: [100] })
    .toContain(text);
