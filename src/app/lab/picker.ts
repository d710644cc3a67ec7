import { entityExists, type EntityId } from "bitecs";
import type { Lens } from "../../sim/photo/lens";
import type { World } from "../../sim/world";
import type { Stage } from "../../ui/stage";
import type { SettingsStore } from "../settings-store";
import { bodyAt, bodyOfKind, kindOf } from "./picking";
import { Probe } from "./probe";

/** CSS pixels that a pointer may travel and still be clicking. */
const CLICK_SLOP = 6;
/** Ticks between looks for one of a kind, while none is in view. */
const RETRY_TICKS = 20;

/** Keeps a probe on the body that was clicked, or else on one of the kind that `pick` names. */
export class Picker {
  probe: Probe | undefined;
  private looked = { kind: "none", tick: 0 };

  constructor(
    private readonly world: World,
    private readonly settings: SettingsStore,
    private readonly stage: Stage,
  ) {}

  /** Bubbles burst and fish are eaten, so what was picked may be gone. */
  keepUp(): void {
    const { world, looked } = this;
    const { pick } = this.settings.current;
    const entity = this.probe?.entity;
    if (entity !== undefined && entityExists(world, entity) && kindOf(world, entity) === pick)
      return;
    if (entity === undefined && looked.kind === pick && world.tick < looked.tick + RETRY_TICKS)
      return;
    this.looked = { kind: pick, tick: world.tick };
    this.watch(bodyOfKind(world, this.lens, pick));
  }

  forget(): void {
    this.watch(undefined);
    this.looked.kind = "none";
  }

  /** The fish that is picked, or else the one that would be. */
  fish(): EntityId | undefined {
    return this.probe?.thinks ? this.probe.entity : bodyOfKind(this.world, this.lens, "fish");
  }

  /** If this press ends as a click on a body, that is picked. */
  press(down: PointerEvent, onPicked: () => void): void {
    const lift = ({ clientX, clientY }: PointerEvent) => {
      if (Math.hypot(clientX - down.clientX, clientY - down.clientY) > CLICK_SLOP) return;
      const body = bodyAt(this.world, this.lens, {
        x: clientX / innerWidth,
        y: clientY / innerHeight,
      });
      if (body === undefined) return;
      this.watch(body);
      this.settings.setForVisit({ pick: kindOf(this.world, body) });
      onPicked();
    };
    window.addEventListener("pointerup", lift, { once: true });
  }

  private watch(body: EntityId | undefined): void {
    this.probe = body === undefined ? undefined : new Probe(this.world, body);
    this.world.kernel.tables.Probe.fish[0] = 0;
  }

  private get lens(): Lens {
    const { fov, shiftX, shiftY, fogDensity } = this.settings.current;
    const { widthInPixels, heightInPixels } = this.stage.whole;
    return { fov, aspect: widthInPixels / heightInPixels, shift: [shiftX, shiftY], fogDensity };
  }
}
