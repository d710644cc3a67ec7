import type { World } from "../../sim/world";
import type { Model } from "../assets/model";
import type { Frame } from "../frame";
import { drawAll, type Batch } from "../instancing/batch";
import type { Budget } from "../quality";
import type { ShadowMode } from "../settings";
import { Target } from "../shading/target";
import type { Stage } from "../stage";
import type { Shadowing } from "./cascade";
import type { Caster } from "./caster";
import { createLampMap } from "./lamp-map";
import { createShadowMaps } from "./maps";
import { createProjectedShadows } from "./projected";
import { createShadowVolumes } from "./volumes";

const usesVolumes = (mode: ShadowMode) => mode === "volumetric" || mode === "show-volumes";

interface ShadowedBatches {
  receivers: Batch[];
  /** Animals, whose shadows bend as they do. */
  bending: Batch[];
  /** Small far props, which lie close over whatever is behind them. */
  trimmings: Batch[];
  /** What else may take the shadow of what is behind it, starting where that shows least. */
  spare: Batch[];
  boat: Batch[];
}

/**
 * The shadow techniques. None darkens the picture itself: each tells the light model where the
 * sun is hidden, through the maps or through a mask on the screen.
 */
export function createShadows(
  stage: Stage,
  world: World,
  models: Model[],
  batches: ShadowedBatches,
) {
  const { engine, inputs } = stage;

  const maps = createShadowMaps(stage, batches.bending);
  const lampMap = createLampMap(stage, batches.boat);
  const projected = createProjectedShadows(stage, world, models);
  const volumes = createShadowVolumes(stage, world);
  const mask = new Target(engine, { depth: true });
  inputs.uniforms.shadowMask = mask;
  const depthPass = engine.createRenderPassId("depth");
  const trimmings = new Set(batches.trimmings);
  const spared = new Set<Batch>();
  let mode: ShadowMode = "off";
  let isExact = true;

  /** Short of `high`, a small far prop takes the shadow of what is behind it, to save its draw call. */
  function hasDepthPass(batch: Batch): boolean {
    return usesVolumes(mode) && (isExact || !(trimmings.has(batch) || spared.has(batch)));
  }

  /** In a pane with too many draw calls, so do as many others as it takes. */
  function spareDepthPasses(seen: Batch[], callsToSave: number): void {
    for (const batch of batches.spare) {
      if (callsToSave <= 0) return;
      if (!hasDepthPass(batch) || !seen.includes(batch)) continue;
      spared.add(batch);
      callsToSave -= batch.calls;
    }
  }

  /** The receivers' own materials, with their light compiled out, give exactly their depth. */
  function inDepthPass<Result>(work: () => Result): Result {
    const passId = engine.currentRenderPassId;
    engine.currentRenderPassId = depthPass;
    Object.assign(inputs.defines, { DEPTH_ONLY: true, SHADOW_MASK: false });
    const result = work();
    Object.assign(inputs.defines, { DEPTH_ONLY: false, SHADOW_MASK: true });
    engine.currentRenderPassId = passId;
    return result;
  }

  stage.readyChecks.push(
    () =>
      !usesVolumes(mode) ||
      inDepthPass(() => batches.receivers.map((batch) => batch.isReady()).every(Boolean)),
  );

  function configure(newMode: ShadowMode, budget: Budget): void {
    mode = newMode;
    isExact = budget.level === 2;
    inputs.defines.SHADOW_MAPS = mode === "maps";
    inputs.defines.SHADOW_MASK = mode === "projected" || usesVolumes(mode);
    maps.configure(mode === "maps" ? budget : undefined);
    lampMap.configure(mode === "maps" && budget.level === 2);
  }

  function draw(frame: Frame, casters: Caster[], shadowing: Shadowing[]): void {
    spared.clear();
    inputs.uniforms.shadowReach = frame.shadowReach;
    if (mode === "maps") maps.draw(frame, world.ocean.level, shadowing);
    if (mode === "maps" || mode === "off") return mask.resize(1, 1);

    mask.resize(frame.width, frame.height);
    if (mode === "projected") mask.drawAfresh(() => projected.draw(frame, casters));
  }

  /** The volumes are counted against the scene's depth, so the batches must be as the scene draws them. */
  function drawVolumes(frame: Frame, casters: Caster[], seen: Batch[]): void {
    if (!usesVolumes(mode)) return;
    volumes.update(frame, casters);
    mask.drawAfresh(() => {
      inDepthPass(() => drawAll(seen.filter(hasDepthPass)));
      volumes.drawMask();
    });
  }

  /** The mask fits only what was in the depth pass, as seen from the eye: not the sea or the mirror. */
  function withMask(drawReceivers: () => void): void {
    inputs.uniforms.shadowMaskFits = 1;
    drawReceivers();
    inputs.uniforms.shadowMaskFits = 0;
  }
  inputs.uniforms.shadowMaskFits = 0;

  function showVolumes(): void {
    if (mode === "show-volumes") volumes.show();
  }

  return {
    configure,
    draw,
    drawVolumes,
    /** How many times a frame draws a batch that the eye sees. */
    passesOf: (batch: Batch) => (hasDepthPass(batch) ? 2 : 1),
    spareDepthPasses,
    drawLampMap: lampMap.draw,
    withMask,
    showVolumes,
    admit: projected.admit,
  };
}
