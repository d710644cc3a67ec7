/** What the menu must know of a setting in order to show it. The app's table supplies these. */
export type MenuItem = SwitchItem | ChoiceItem | NumberItem | ColourItem | TextItem;

export type SettingValue = string | number | boolean;

interface Item {
  label: string;
  page: string;
}

export interface Option {
  value: string;
  label: string;
  /** What it does and trades, shown while it is chosen. */
  note?: string;
}

export interface SwitchItem extends Item {
  kind: "switch";
  default: boolean;
}

export interface ChoiceItem extends Item {
  kind: "choice";
  default: string;
  options: readonly Option[];
}

export interface NumberItem extends Item {
  kind: "number";
  /** A setting whose default is `auto` accepts that word besides numbers. */
  default: number | "auto";
  min: number;
  max: number;
  /** The slider moves by this much. The URL and the page API take any fraction. */
  step: number;
  /** Values that are a click away. */
  presets?: readonly { value: number; label: string }[];
  /** A count: fractions are rounded. */
  whole?: boolean;
  format(value: number): string;
}

export interface TextItem extends Item {
  kind: "text";
  default: string;
  /** Completes the sentence "It takes ...". */
  accepts: string;
  /** The text in its one stored form, or undefined if it is not valid. */
  read(text: string): string | undefined;
}

export interface ColourItem extends Item {
  kind: "colour";
  default: string;
  /** What the menu offers. The URL and the page API take any colour. */
  swatches: readonly Option[];
}
