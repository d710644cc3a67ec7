import type { Frame } from "../frame";
import type { Drawable } from "../gpu/drawable";
import type { Batch } from "../instancing/batch";
import type { ModelKit } from "../materials/model-kit";
import type { Layout } from "../scenery/layout";
import type { Cascade } from "../shadows/cascade";
import type { Caster } from "../shadows/caster";
import type { StandIns } from "../shadows/stand-ins";

/** Something that joins the picture after start-up, and may leave it again. */
export interface Guest {
  batch: Batch;
  /** What is drawn over the scene: after the sea's surface if it `isInAir`, and otherwise before. */
  seeThrough: Batch;
  isInAir: boolean;
  /** What draws it into a shadow map, and what the other techniques need of it. */
  shadows: Drawable[];
  caster: Caster;
  /** Whether the last frame needs its shadow, and its reflection. */
  casts: boolean;
  isEmerged: boolean;
  gather(frame: Frame): void;
}

/** What the renderer lends to its guests. */
export interface Host {
  kit: ModelKit;
  layout: Layout;

  standIns: Pick<StandIns, "admit" | "dismiss">;
}

/** The player's own models in the picture. Their code loads only when there are some. */
export class Guests {
  readonly batches: Batch[] = [];
  readonly casters: Caster[] = [];
  readonly emerged: Batch[] = [];
  private readonly present: Guest[] = [];

  constructor(readonly host: Host) {}

  /** Returns what sends the guest away. */
  admit(guest: Guest): () => void {
    const { standIns } = this.host;
    standIns.admit(guest.caster.model);
    this.present.push(guest);
    this.batches.push(guest.batch);
    return () => {
      const index = this.present.indexOf(guest);
      this.present.splice(index, 1);
      this.batches.splice(index, 1);
      standIns.dismiss(guest.caster.model);
    };
  }

  gather(frame: Frame): void {
    this.casters.length = this.emerged.length = 0;
    for (const guest of this.present) {
      guest.gather(frame);
      if (guest.isEmerged) this.emerged.push(guest.batch);
      if (guest.casts) this.casters.push(guest.caster);
    }
  }

  drawSeeThrough(inAir: boolean): void {
    for (const guest of this.present) {
      if (guest.isInAir === inAir) guest.seeThrough.draw();
    }
  }

  cast(cascade: Cascade): void {
    for (const { casts, shadows, batch } of this.present) {
      if (casts) for (const shadow of shadows) cascade.add(shadow, batch);
    }
  }
}
