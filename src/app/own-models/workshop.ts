import type { Unpacked } from "../../imports/archives";
import { filesOf } from "../../imports/dropped";
import { isArchive, modelsAmong, nameOf, type GivenFile } from "../../imports/files";
import { MOST_MODELS, quoted } from "../../imports/limits";
import { readInWorker, unpackInWorker } from "../../imports/read-in-worker";
import type { Guests } from "../../render/imports/guests";
import { ModelShelf } from "../../storage/model-shelf";
import { ModelsPanel } from "../../ui/models-panel";
import type { Game } from "../game";
import { Collection, type Exhibit } from "./collection";

/** Of what one model lacks, this many things are named and the rest are counted. */
const MOST_WARNINGS = 8;
const NOT_KEPT = "This address is a link to a view, so models added here last for this visit only.";

/** Takes the player's files, says what became of them, and runs the panel. */
export class Workshop {
  private readonly collection: Collection;
  private readonly panel: ModelsPanel;
  private selected: Exhibit | undefined;
  /** The name of the file that is being read. One is at a time, to spare memory. */
  private reading: string | undefined;
  /** What became of the last files, for the panel: their notices may be hidden or waiting. */
  private outcomes: string[] = [];
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly game: Game,
    guests: Guests,
    private readonly remembers: boolean,
  ) {
    const shelf = remembers ? new ModelShelf((warning) => game.notices.post(warning)) : null;
    this.collection = new Collection(game.world, guests, shelf);
    this.panel = new ModelsPanel(game.gui.stage, {
      pickFiles: () => game.ownModels.pick("files"),
      pickFolder: () => game.ownModels.pick("folder"),
      select: (id) => (this.selected = this.collection.exhibits.find((each) => each.id === id)),
      adjust: (change) => this.selected && this.collection.adjust(this.selected, change),
      remove: () => this.confirmRemoval(),
      close: () => game.session.closePanel(),
    });
  }

  async restore(): Promise<void> {
    await this.collection.restore();
    this.selected = this.collection.exhibits.at(-1);
  }

  openPanel(): void {
    this.outcomes = [];
    this.game.session.wake();
    this.game.session.open("models");
  }

  take(items: (File | FileSystemEntry)[]): Promise<void> {
    const taken = this.queue.then(async () => this.addAll(await filesOf(items)));
    this.queue = Promise.allSettled([taken]);
    return taken;
  }

  tick(): void {
    this.collection.solids.watchDiver();
  }

  show(): void {
    const { session, notices, gui } = this.game;
    const { exhibits } = this.collection;
    const isOpen = session.panel === "models" && !session.away;
    for (const exhibit of exhibits) {
      exhibit.figure.marked = isOpen && exhibits.length > 1 && exhibit === this.selected;
    }
    if (!isOpen) return this.panel.show(null);
    const idle = this.remembers ? undefined : NOT_KEPT;
    this.panel.show({
      models: exhibits.map(({ id, model, placement: { size } }) => ({
        id,
        name: model.name,
        size,
      })),
      selected: this.selected?.id,
      status: this.reading ? `Reading ${quoted(this.reading)}…` : idle,
      outcomes: this.outcomes,
      notices: notices.shown.slice(0, gui.noticesInView),
    });
  }

  private async addAll(dropped: GivenFile[]): Promise<void> {
    this.openPanel();
    const { files: given, refusals } = await this.unpack(dropped);
    for (const refusal of refusals) this.tell(refusal);
    const models = modelsAmong(given);
    if (models.length === 0 && refusals.length === 0) return this.tell(noModelAmong(dropped));
    for (const file of models) {
      if (this.collection.exhibits.length >= MOST_MODELS) {
        const limit = `the limit is ${MOST_MODELS} models, so remove one first`;
        return this.tell(`${quoted(nameOf(file))} was not loaded: ${limit}.`);
      }
      this.reading = nameOf(file);
      await this.add(file, given).finally(() => (this.reading = undefined));
    }
  }

  private async unpack(files: GivenFile[]): Promise<Unpacked> {
    const archive = files.find(isArchive);
    if (!archive) return { files, refusals: [] };
    this.reading = nameOf(archive);
    return unpackInWorker(files).finally(() => (this.reading = undefined));
  }

  private async add(file: GivenFile, given: GivenFile[]): Promise<void> {
    const name = quoted(nameOf(file));
    const reading = await readInWorker(file, given);
    if ("refusal" in reading) return this.tell(`${name} was not loaded: ${reading.refusal}.`);

    const { model, warnings } = reading;
    this.selected = await this.collection.add(model, (warning) => warnings.push(warning));
    if (warnings.length === 0) return;
    const unnamed = warnings.length - MOST_WARNINGS;
    const rest = unnamed > 0 ? [`So it is with ${unnamed} more.`] : [];
    this.tell([`${name} is loaded.`, ...warnings.slice(0, MOST_WARNINGS), ...rest].join(" "));
  }

  private tell(outcome: string): void {
    this.outcomes = [...this.outcomes, outcome];
    this.game.notices.post(outcome);
  }

  private confirmRemoval(): void {
    const { selected, collection } = this;
    if (!selected) return;
    const remove = () => {
      collection.remove(selected);
      this.selected = collection.exhibits.at(-1);
    };
    this.game.session.ask({
      text: `Remove ${quoted(selected.model.name)} from the sea? Your own file is not touched.`,
      answers: { "Remove the model": remove },
    });
  }
}

function noModelAmong(given: GivenFile[]): string {
  const what = given.length === 1 ? `${quoted(nameOf(given[0]))} is not` : "None of those files is";
  return `${what} a model that the game reads. It takes a .glb, a .gltf or an .obj, together with the files that it uses, loose or in a .zip.`;
}
