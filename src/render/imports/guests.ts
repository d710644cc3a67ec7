import type { Frame } from "../frame";
import type { Batch } from "../instancing/batch";
import type { ModelBatcher } from "../materials/model-materials";
import type { Layout } from "../scenery/layout";
import type { Cascade } from "../shadows/cascade";
import type { Caster } from "../shadows/caster";
import type { Stage } from "../stage";

/** Something that joins the picture after start-up, and may leave it again. */
export interface Guest {
  batch: Batch;
  caster: Caster;
  /** Fills the batch for this frame, and says which of the other passes need it. */
  update(frame: Frame): { casts: boolean; emerged: boolean };
}

/** What the renderer lends to its guests. */
export interface Host {
  stage: Stage;
  layout: Layout;
  batchOf: ModelBatcher;
  /** The lists of batches that the passes draw and compile. A guest's batch joins each. */
  lists: Batch[][];
  /** Readies the shadows for a caster's model, and returns what frees them of it. */
  admitCaster(model: Caster["model"]): () => void;
}

/** The renderer's door for the player's own models, whose code loads only when there are some. */
export class Guests {
  readonly casters: Caster[] = [];

  readonly emerged: Batch[] = [];
  /** How many have ever come. Each may need a shader that is not yet compiled. */
  arrivals = 0;
  private readonly shadowing: Batch[] = [];
  private readonly present = new Set<Guest>();

  constructor(readonly host: Host) {}

  /** Returns what sends the guest away and frees its batch. */
  admit(guest: Guest): () => void {
    const { lists, admitCaster } = this.host;
    const dismissCaster = admitCaster(guest.caster.model);
    for (const list of lists) list.push(guest.batch);
    this.present.add(guest);
    this.arrivals++;
    return () => {
      this.present.delete(guest);
      for (const list of lists) list.splice(list.indexOf(guest.batch), 1);
      dismissCaster();
      guest.batch.dispose();
    };
  }

  cast({ batches }: Cascade): void {
    for (const batch of this.shadowing) batches.add(batch);
  }

  update(frame: Frame): void {
    this.casters.length = this.shadowing.length = this.emerged.length = 0;
    for (const guest of this.present) {
      const { casts, emerged } = guest.update(frame);
      if (emerged) this.emerged.push(guest.batch);
      if (!casts) continue;
      this.casters.push(guest.caster);
      this.shadowing.push(guest.batch);
    }
  }
}
