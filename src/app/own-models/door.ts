import type { Guests } from "../../render/imports/guests";
import { hasModelShelf } from "../../storage/model-shelf-name";
import { chooseFiles } from "../file-chooser";
import type { Game } from "../game";
import type { Workshop } from "./workshop";

/**
 * The ways in to the player's own models: a drop, the menu, and an earlier visit. This is all that
 * every player downloads of them. The rest loads when one of these is first used.
 */
export class ModelDoor {
  private workshop: Workshop | undefined;
  private loading: Promise<Workshop> | undefined;
  private remembers = false;

  constructor(
    private readonly game: Game,
    private readonly guests: Guests,
  ) {
    window.addEventListener("dragover", (event) => event.preventDefault());
    window.addEventListener("drop", (event) => this.takeDrop(event));
  }

  /** Brings back the stored models. Unless this is called, storage is left alone. */
  async remember(): Promise<void> {
    this.remembers = true;
    if (await hasModelShelf()) await this.enter((workshop) => workshop.restore());
  }

  openPanel(): void {
    void this.enter((workshop) => workshop.openPanel());
  }

  /** Browsers open a file chooser only straight after a click or a key. */
  async pick(what: "files" | "folder"): Promise<void> {
    const files = await chooseFiles({ multiple: true, folder: what === "folder" });
    if (files.length > 0) await this.enter((workshop) => workshop.take(files));
  }

  tick(): void {
    this.workshop?.tick();
  }

  /** Brings the panel up to date. */
  show(): void {
    this.workshop?.show();
  }

  private takeDrop(event: DragEvent): void {
    // Or the browser would leave the game to show the file or follow the link.
    event.preventDefault();
    // The browser empties the list when this returns.
    const items = [...(event.dataTransfer?.items ?? [])].flatMap<File | FileSystemEntry>((item) => {
      const entry = item.webkitGetAsEntry();
      return entry?.isDirectory ? entry : (item.getAsFile() ?? []);
    });
    if (items.length > 0) void this.enter((workshop) => workshop.take(items));
  }

  private async enter(work: (workshop: Workshop) => void | Promise<void>): Promise<void> {
    try {
      this.loading ??= import(/* webpackChunkName: "own-models" */ "./workshop").then(
        ({ Workshop }) => new Workshop(this.game, this.guests, this.remembers),
      );
      this.workshop = await this.loading;
      await work(this.workshop);
    } catch (error) {
      if (!this.workshop) this.loading = undefined;
      this.game.notices.post(`Your models could not be loaded: ${(error as Error).message}`);
    }
  }
}
