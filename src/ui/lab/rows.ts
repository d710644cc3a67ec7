import type { Container } from "@babylonjs/gui/2D/controls/container";
import { addLabelledRow, addParagraph, wrappingLabel } from "../builders";
import type { MenuItem, SettingValue } from "../menu-item";
import { addActionRow, addMenuRow } from "../menu-rows";
import type { Stage } from "../stage";
import { COLOUR, SMALL_PRINT } from "../theme";
import { addReadout, type Reading } from "./readout";
import { addSunDial } from "./sun-dial";

/** What a page of the lab, or a step of a tour, is made of. */
export type Row =
  | { text: string }
  | { note: string }
  | { label: string }
  | { liveNote: () => string }
  | { setting: string; item: MenuItem }
  | { sun: (hour: number) => string }
  | { buttons: Record<string, () => void> }
  | { readings: () => Reading[] };

export interface RowSettings {
  valueOf(name: string): SettingValue;
  change(name: string, value: SettingValue): void;
}

/** Returns the function that brings the rows up to date. */
export function addRows(
  stage: Stage,
  page: Container,
  rows: Row[],
  settings: RowSettings,
): () => void {
  const updates = rows.map((row) => addRow(stage, page, row, settings));
  return () => updates.forEach((update) => update?.());
}

function addRow(
  stage: Stage,
  page: Container,
  row: Row,
  { valueOf, change }: RowSettings,
): (() => void) | undefined {
  if ("setting" in row) {
    const show = addMenuRow(page, row.item, (value) => change(row.setting, value));
    return () => show?.(valueOf(row.setting));
  }
  if ("sun" in row) {
    const show = addSunDial(stage, page, (hour) => change("hour", hour), row.sun);
    return () => show(Number(valueOf("hour")));
  }
  if ("readings" in row) {
    const show = addReadout(page);
    return () => show(row.readings());
  }
  if ("liveNote" in row) {
    const note = addParagraph(page, "", { ...wrappingLabel(0), ...SMALL_PRINT });
    return () => void (note.text = row.liveNote());
  }
  if ("buttons" in row) addActionRow(page, row.buttons);
  else if ("text" in row) addLabelledRow(page, row.text);
  else if ("note" in row) addLabelledRow(page, row.note, 0, SMALL_PRINT);
  else
    addLabelledRow(page, row.label, 0, {
      ...SMALL_PRINT,
      color: COLOUR.accent,
      paddingBottomInPixels: 0,
    });
  return undefined;
}
