import type { World } from "../../sim/world";
import { Menu, type ActionRow, type MenuView } from "../../ui/menu";
import { formatFrameTime, type FrameMeter } from "../frame-times";
import { LAB_PAGE } from "../lab-settings";
import type { Progress } from "../progress";
import type { Remapping } from "../remapping";
import type { Session } from "../session";
import { parseSetting, SETTING_NAMES, SETTINGS } from "../settings";
import type { SettingsStore } from "../settings-store";
import type { Panels } from "./panels";

interface MenuParts {
  world: World;
  settings: SettingsStore;
  progress: Progress;
  session: Session;
  remapping: Remapping;
  meter: FrameMeter;
  display: { readonly drawCalls: number };
  paused: boolean;
}

export function addMenu(panels: Panels, parts: MenuParts, rows: ActionRow[]): void {
  const { progress, session, remapping, meter } = parts;
  panels.add("menu", {
    key: "menu",
    trackSources: (changes) => changes.track(meter.average).track(remapping.waiting),
    create(stage) {
      const items = Object.entries(SETTINGS).filter(([, { page }]) => page !== LAB_PAGE);
      const menu = new Menu(stage, Object.fromEntries(items), {
        change: (name, value) => progress.choose(parseSetting(name, value)),
        reset: (page) => confirmReset(parts, page),
        rebind: (name) => remapping.begin(name),
        closePanel: () => session.closePanel(),
      });
      for (const row of rows) menu.addActions(row);
      return (isOpen) => menu.show(isOpen ? menuView(parts) : null);
    },
  });
}

function menuView(parts: MenuParts): MenuView {
  const { settings, world, meter, display, paused, remapping, session, progress } = parts;
  const { current } = settings;
  const { quality, resolution } = settings.drawn;
  const frameTime = meter.average === null ? "Measuring" : formatFrameTime(meter.average);
  const diving = session.screen === "dive";
  const { status } = progress;
  const saving = diving && status === "saved";
  const figures = [paused ? "Paused" : frameTime, `${display.drawCalls} draw calls`];
  if (current.quality === "auto") figures.push(quality);
  return {
    values: { ...current, hour: current.dayCycle ? world.hour : current.hour },
    decided: { resolution },
    bindings: remapping.rows,
    conditions: {
      diving,
      saving,
      notSaving: diving && !saving,
      onLink: diving && status === "link",
    },
    status: remapping.instruction ?? figures.join("  ·  "),
  };
}

function confirmReset({ session, settings, progress }: MenuParts, page: string): void {
  const reset = (names: typeof SETTING_NAMES) => () => {
    settings.reset(names);
    progress.saveSettings();
  };
  session.ask({
    text: `Go back to the defaults on the ${page} page, or on every page? Resetting the Controls page also undoes your keys and buttons.`,
    answers: {
      "Reset this page": reset(SETTING_NAMES.filter((name) => SETTINGS[name].page === page)),
      "Reset every page": reset(SETTING_NAMES),
    },
  });
}
