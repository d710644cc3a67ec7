import "@babylonjs/core/Lights/Shadows/shadowGeneratorSceneComponent";
import { CascadedShadowGenerator } from "@babylonjs/core/Lights/Shadows/cascadedShadowGenerator";
import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector";
import type { Vec3 } from "../../sim/math";
import type { Ocean } from "../../sim/ocean/ocean";
import type { Environment, Groups } from "../environment";
import type { Frame } from "../frame";
import type { Gpu } from "../gpu/gpu";
import { Lazy } from "../gpu/lazy";
import { wrapped } from "../gpu/textures";
import { float, mat4, sampler, vec3, type Numbers } from "../gpu/uniforms";
import { createPass, type Pass } from "../pass";
import { BUDGETS, type Budget } from "../quality";
import { ViewCamera } from "../views/view-camera";
import { Cascade, type Shadowing } from "./cascade";

export const MOST_CASCADES = BUDGETS.high.cascades;
/** Metres over and under the eye between which things can cast. */
const CASTER_HEIGHT = 70;
/** 0 gives the cascades equal lengths; 1 gives them lengths in equal ratios. */
const CASCADE_SPACING = 0.72;
const CLIP_TO_TEXTURE = Matrix.Scaling(0.5, 0.5, 0.5).multiply(Matrix.Translation(0.5, 0.5, 0.5));

export function createShadowMapInputs() {
  return {
    shadowMaps: sampler(),
    shadowTexel: float(),
    shadowReach: float(),
    worldToShadow: mat4(),
    secondScale: vec3(),
    secondShift: vec3(),
    lastScale: vec3(),
    lastShift: vec3(),
    /** For the casters, while one map is drawn. */
    worldToCascade: mat4(),
  };
}

/**
 * Cascaded shadow maps along the sun as refracted at the mean surface. Babylon's generator makes the
 * maps and fits them to the view; the casters are drawn into them as instances.
 */
export function createShadowMapPass(
  gpu: Gpu,
  ocean: Ocean,
  shadowing: Shadowing[],
  { shadowMaps: inputs }: Groups<"shadowMaps">,
): Pass {
  return createPass(gpu, "shadow maps", () => {
    const { engine, scene, painter } = gpu;
    const camera = new ViewCamera(scene);
    const light = new DirectionalLight("sun", Vector3.Down(), scene);
    const cascades: Cascade[] = [];
    for (let index = 0; index < MOST_CASCADES; index++)
      cascades.push(new Cascade(index, cascades.at(-1)));
    const [lowest, highest] = [new Vector3(), new Vector3()];

    let budget = BUDGETS.low;
    let generator!: CascadedShadowGenerator;
    const depths = new Lazy(gpu, {
      create() {
        generator = createGenerator(light, budget);
        return wrapped(generator.getShadowMap()!.depthStencilTexture, "clamp");
      },
      destroy: () => generator.dispose(),
      // Its size is the budget's, so the frame that first uses it makes it.
      isNeeded: () => false,
    });
    inputs.shadowMaps.texture = depths;

    function fit({ view, daylight: { lightInWater }, shadowReach }: Frame): void {
      camera.follow(view, shadowReach);
      light.direction.set(-lightInWater[0], -lightInWater[1], -lightInWater[2]);
      generator.shadowMaxZ = shadowReach;
      generator.lambda = view.optics.parallel ? 0 : CASCADE_SPACING;
      const { m } = view.eyeToDrawn;
      const reach = 1.5 * shadowReach;
      lowest.set(m[12] - reach, m[13] - CASTER_HEIGHT, m[14] - reach);
      highest.set(m[12] + reach, m[13] + CASTER_HEIGHT, m[14] + reach);
      generator.shadowCastersBoundingInfo.reConstruct(lowest, highest);
      // The generator fits its cascades when it hears that its map is about to be drawn.
      const map = generator.getShadowMap()!;
      map.onBeforeBindObservable.notifyObservers(map);
    }

    function gather(frame: Frame): void {
      inputs.shadowReach.set(frame.shadowReach);
      if (frame.variant.shadows !== "maps") return;
      if (budget !== frame.budget) depths.release();
      budget = frame.budget;
      depths.get();
      fit(frame);
      writeCascadeInputs(inputs, generator);
      for (let index = 0; index < budget.cascades; index++) {
        // The cascades of a parallel view are all as coarse, and any may hold what is looked at.
        const isLast = index === budget.cascades - 1 && !frame.view.optics.parallel;
        cascades[index].fit(
          generator.getCascadeTransformMatrix(index)!,
          budget.shadowMapSize,
          ocean.level,
          isLast,
        );
        for (const each of shadowing) each.cast(cascades[index], frame);
      }
    }

    function draw({ variant }: Frame): void {
      if (variant.shadows !== "maps") return;
      const target = generator.getShadowMap()!.renderTarget!;
      for (let index = 0; index < budget.cascades; index++) {
        painter.drawTo(target, index);
        painter.resetState();
        engine.clear(null, false, true, true);
        inputs.worldToCascade.copy(cascades[index].drawnToMap);
        cascades[index].draw();
      }
    }

    return { gather, draw };
  });
}

function createGenerator(light: DirectionalLight, budget: Budget): CascadedShadowGenerator {
  const generator = new CascadedShadowGenerator(budget.shadowMapSize, light);
  generator.numCascades = budget.cascades;
  generator.stabilizeCascades = true;
  generator.depthClamp = false;
  generator.freezeShadowCastersBoundingInfo = true;
  return generator;
}

const [nearest, nearestToWorld, other] = [new Matrix(), new Matrix(), new Matrix()];

/** The nearest cascade's matrix, and the others as scales and shifts of it: see `cascades.glsl`. */
function writeCascadeInputs(
  inputs: Environment["shadowMaps"],
  generator: CascadedShadowGenerator,
): void {
  generator.getCascadeTransformMatrix(0)!.multiplyToRef(CLIP_TO_TEXTURE, nearest);
  nearest.invertToRef(nearestToWorld);
  inputs.worldToShadow.copy(nearest.m);
  inputs.shadowTexel.set(1 / generator.mapSize);
  writeOther(generator.getCascadeTransformMatrix(1)!, inputs.secondScale, inputs.secondShift);
  writeOther(
    generator.getCascadeTransformMatrix(generator.numCascades - 1)!,
    inputs.lastScale,
    inputs.lastShift,
  );
}

function writeOther(worldToCascade: Matrix, scale: Numbers<Vec3>, shift: Numbers<Vec3>): void {
  const { m } = nearestToWorld
    .multiplyToRef(worldToCascade, other)
    .multiplyToRef(CLIP_TO_TEXTURE, other);
  scale.set(m[0], m[5], m[10]);
  shift.copy(m, 12);
}
