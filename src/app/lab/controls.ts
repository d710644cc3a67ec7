import type { Row } from "../../ui/lab/rows";
import type { MenuItem } from "../../ui/menu-item";
import { SETTINGS, type SettingName } from "../settings";

/** What the lab offers besides its settings. */
export type Tool = "sun" | "step" | "startle" | "forces" | "components" | "systems";
export type Control = SettingName | Tool;

/** The row for a setting. Its options are side by side, without the menu's notes. */
export function settingRow(setting: SettingName): Row {
  const item: MenuItem = SETTINGS[setting];
  if (item.kind !== "choice") return { setting, item };
  return {
    setting,
    item: { ...item, options: item.options.map(({ value, label }) => ({ value, label })) },
  };
}
