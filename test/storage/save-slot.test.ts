import type { Save } from "../../src/storage/save-format";
import { SaveSlot } from "../../src/storage/save-slot";
import { MemoryStore, SAVE_V1 } from "./memory-store";

const SAVE: Save = {
  seed: 1,
  settings: { shadows: "volumetric", sea: 3.5 },
  resume: {
    mode: "swim",
    diver: { position: [12.5, -6, 170], yaw: 0.75, pitch: -0.25 },
    boat: { x: 8, z: 176, yaw: -2 },
  },
};

function openSlot(open: () => MemoryStore) {
  const warnings: string[] = [];
  return { slot: new SaveSlot(open, (warning) => warnings.push(warning)), warnings };
}

test("a version 1 save is read", () => {
  expect(openSlot(() => new MemoryStore(SAVE_V1)).slot.load()).toEqual(SAVE);
});

test("an empty slot has no save, and is written in the version 1 format", () => {
  const store = new MemoryStore();
  const { slot, warnings } = openSlot(() => store);
  expect(slot.load()).toBeNull();
  slot.store(SAVE);
  expect(JSON.parse(store.text!)).toEqual(JSON.parse(SAVE_V1));
  expect(warnings).toEqual([]);
});

test.each([
  ["not valid JSON", SAVE_V1.slice(0, 60)],
  ["not valid JSON", ""],
  ["no version", "null"],
  ["no version", "[]"],
  ["newer release (version 2", SAVE_V1.replace('"version": 1', '"version": 2')],
  ["seed is damaged", SAVE_V1.replace('"seed": 1', '"seed": "1"')],
  ["settings are damaged", SAVE_V1.replace('"settings"', '"options"')],
  ["position is damaged", SAVE_V1.replace("12.5", "null")],
  ["position is damaged", SAVE_V1.replace("12.5", "1e999")],
  ["position is damaged", SAVE_V1.replace("swim", "fly")],
])("a save is refused and kept: %s", (cause, text) => {
  const store = new MemoryStore(text);
  const { slot, warnings } = openSlot(() => store);
  expect(slot.load()).toBeNull();
  slot.store(SAVE);
  expect(store.text).toBe(text);
  expect(warnings).toEqual([expect.stringContaining(cause)]);
});

test("blocked storage warns once", () => {
  const { slot, warnings } = openSlot(() => {
    throw new Error("SecurityError");
  });
  expect(slot.load()).toBeNull();
  slot.store(SAVE);
  expect(warnings).toEqual([expect.stringContaining("blocks")]);
});

test("full storage warns once, and saving resumes when there is room", () => {
  const store = new MemoryStore();
  const { slot, warnings } = openSlot(() => store);
  store.full = true;
  slot.store(SAVE);
  slot.store(SAVE);
  store.full = false;
  slot.store(SAVE);
  expect(warnings).toEqual([expect.stringContaining("full")]);
  expect(slot.load()).toEqual(SAVE);
});
