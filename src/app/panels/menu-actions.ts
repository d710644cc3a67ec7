import { UNCHANGED, type Action } from "../../input/bindings";
import type { ActionRow } from "../../ui/menu";
import type { Controls } from "../controls";
import type { LinkSharing } from "../link-sharing";
import type { ModelImporter } from "../own-models/importer";
import type { PadSetup } from "../pad-setup";
import type { Progress } from "../progress";
import type { SavesPanel } from "../saves/saves-panel";
import { KEEP_LINK } from "../saves/messages";
import type { Session } from "../session";

interface Targets {
  controls: Controls;
  session: Session;
  saves: SavesPanel;
  links: LinkSharing;
  ownModels: ModelImporter;
  padSetup: PadSetup;
  progress: Progress;
}

/** The menu's buttons. With these, a gamepad or a finger reaches what only a key is bound to. */
export function actionRowsOf(targets: Targets): ActionRow[] {
  const { controls, session, saves, links, ownModels, padSetup, progress } = targets;
  const inDive = { page: "Game", when: "diving" } as const;
  const closeAndPress = (action: Action) => () => {
    session.closePanel();
    controls.press(action);
  };
  // On a phone the menu would hide the notice that says that it is done.
  const copyLink = () => {
    if (controls.device === "touch") session.closePanel();
    links.copy();
  };
  const leave = () => controls.press("quit");
  const resetBindings = () =>
    session.ask({
      text: "Put every key and gamepad button back where it was at first?",
      answers: { "Reset them": () => progress.choose({ keys: UNCHANGED, buttons: UNCHANGED }) },
    });
  return [
    { page: "Game", when: "onLink", actions: { [KEEP_LINK]: () => saves.keepLink() } },
    {
      ...inDive,
      actions: {
        "Return to the boat": () => session.returnToBoat(),
        Journal: () => session.open("journal"),
      },
    },
    {
      page: "Game",
      actions: { Help: () => controls.press("help"), Lab: () => session.open("lab") },
    },
    { page: "Game", when: "saving", actions: { "Save and leave": leave } },
    { page: "Game", when: "notSaving", actions: { "Leave, unsaved": leave } },
    { ...inDive, actions: { "The expedition so far": () => session.open("voyage") } },
    {
      ...inDive,
      actions: {
        "Free camera": closeAndPress("switchFreeCamera"),
        "Watch an animal": closeAndPress("watch"),
      },
    },
    { page: "Game", actions: { "Copy link to this view": copyLink } },
    {
      page: "Game",
      actions: {
        "Add a model": () => ownModels.pick("files"),
        "Your models": () => ownModels.openPanel(),
      },
    },
    {
      page: "Game",
      actions: { "Export save": () => saves.exportSave(), "Import save": () => saves.chooseFile() },
    },
    { page: "Game", actions: { "Your games": () => saves.open() } },
    { page: "Controls", actions: { "Set up a gamepad": () => padSetup.open() } },
    {
      page: "Controls",
      actions: {
        "Reset keys and buttons": resetBindings,
      },
    },
  ];
}
