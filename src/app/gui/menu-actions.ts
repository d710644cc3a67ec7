import { UNCHANGED } from "../../input/bindings";
import type { ActionRow } from "../../ui/menu";
import type { Game } from "../game";

/** The menu's buttons. With these, a gamepad or a finger reaches what only a key is bound to. */
export function actionRowsOf(game: Game): ActionRow[] {
  const { controls, session, saves, links, ownModels } = game;
  const inDive = { page: "Game", needsDive: true };
  const freeCamera = () => {
    session.closePanel();
    controls.press("switchFreeCamera");
  };
  // On a phone the menu would hide the notice that says that it is done.
  const copyLink = () => {
    if (controls.device === "touch") session.closePanel();
    links.copy();
  };
  const setUpGamepad = () => {
    game.padSetup.begin();
    session.open("gamepad");
  };
  return [
    { ...inDive, actions: { "Return to the boat": () => session.returnToBoat() } },
    { page: "Game", actions: { Help: () => controls.press("help") } },
    { ...inDive, actions: { "Save and leave": () => controls.press("quit") } },
    { ...inDive, actions: { "The expedition so far": () => session.open("voyage") } },
    { ...inDive, actions: { "Free camera": freeCamera } },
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
    { page: "Controls", actions: { "Set up a gamepad": setUpGamepad } },
    {
      page: "Controls",
      actions: {
        "Reset keys and buttons": () => game.choose({ keys: UNCHANGED, buttons: UNCHANGED }),
      },
    },
  ];
}
