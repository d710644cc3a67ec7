import { BoundingInfo } from "@babylonjs/core/Culling/boundingInfo";
import { ShaderStore } from "@babylonjs/core/Engines/shaderStore";
import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight";
import { CascadedShadowGenerator } from "@babylonjs/core/Lights/Shadows/cascadedShadowGenerator";
import type { ShadowGenerator } from "@babylonjs/core/Lights/Shadows/shadowGenerator";
import "@babylonjs/core/Lights/Shadows/shadowGeneratorSceneComponent";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh";
import casterFragment from "../../../shaders/passes/shadow-caster.glsl";
import casterVertex from "../../../shaders/passes/shadow-caster.vertex.glsl";
import type { Frame } from "../frame";
import type { Batch } from "../instancing/batch";
import { createFlatMaterial } from "../materials/flat-material";
import { BUDGETS, type Budget } from "../quality";
import { sourceOf, switchesOf, uniformsOf, withIncludes } from "../shading/glsl";
import { meshInputs } from "../shading/glsl-block";
import { bindUniforms, type ShaderInputs } from "../shading/inputs";
import type { Stage } from "../stage";
import { Cascade, type Shadowing } from "./cascade";
import { Heap } from "./heap";

const CASTER_UNIFORMS = uniformsOf(withIncludes([casterVertex]));
const CASTER_SWITCHES = switchesOf(withIncludes([casterVertex]));
/** Metres over and under the eye between which things can cast. */
const CASTER_HEIGHT = 70;
/** 0 gives the cascades equal lengths; 1 gives them lengths in equal ratios. */
const CASCADE_SPACING = 0.72;

const CLIP_TO_TEXTURE = Matrix.Scaling(0.5, 0.5, 0.5).multiply(Matrix.Translation(0.5, 0.5, 0.5));

/** Compiles the caster's shader with each mesh's own switches, as its material is compiled. */
class BendingShadowGenerator extends CascadedShadowGenerator {
  override isReady(subMesh: SubMesh, useInstances: boolean, isTransparent: boolean): boolean {
    const own = meshInputs.get(subMesh.getMesh());
    const switchedOn = CASTER_SWITCHES.filter((name) => own?.defines[name]);
    this.customShaderOptions.defines = switchedOn.map((name) => `#define ${name}`);
    return super.isReady(subMesh, useInstances, isTransparent);
  }
}

/** Babylon's cascaded shadow maps, along the sun as refracted at the mean surface. */
export function createShadowMaps(stage: Stage, bending: Batch[]) {
  const { scene, inputs } = stage;
  ShaderStore.ShadersStore.casterVertexShader = sourceOf(casterVertex);
  ShaderStore.ShadersStore.casterFragmentShader = sourceOf(casterFragment);
  const light = new DirectionalLight("sun", Vector3.Down(), scene);
  const material = createFlatMaterial(stage, "heap");
  material.backFaceCulling = true;
  const heaps = Array.from({ length: BUDGETS.high.cascades }, () => new Heap(stage, material));
  let present: { generator: CascadedShadowGenerator; budget: Budget } | undefined;

  function createGenerator(budget: Budget): CascadedShadowGenerator {
    const generator = new BendingShadowGenerator(budget.shadowMapSize, light);
    generator.numCascades = budget.cascades;

    generator.stabilizeCascades = true;
    generator.depthClamp = false;
    generator.freezeShadowCastersBoundingInfo = true;
    generator.customShaderOptions = {
      shaderName: "caster",
      attributes: ["motion", "uv2"],
      uniforms: CASTER_UNIFORMS.map(({ name }) => name),
    };
    generator.getShadowMap()?.onBeforeRenderObservable.add((cascade) => {
      const matrix = generator.getCascadeTransformMatrix(cascade);
      if (matrix) inputs.uniforms.worldToCascade = matrix.asArray();
    });
    let own: ShaderInputs | undefined;
    generator.onBeforeShadowMapRenderMeshObservable.add((mesh) => (own = meshInputs.get(mesh)));
    generator.onBeforeShadowMapRenderObservable.add((effect) =>
      bindUniforms(effect, CASTER_UNIFORMS, inputs, own),
    );
    return generator;
  }

  /** Makes the maps for a budget. With none they are kept, so that switching back compiles nothing. */
  function configure(budget: Budget | undefined): void {
    if (!budget || present?.budget === budget) return;
    present?.generator.dispose();
    present = { generator: createGenerator(budget), budget };
  }

  stage.readyChecks.push(() =>
    areCastersReady(present?.generator, [...bending, ...heaps.map(({ batch }) => batch)]),
  );

  function draw(
    { view, daylight, budget, shadowReach }: Frame,
    seaLevel: number,
    shadowing: Shadowing[],
  ): void {
    const generator = present?.generator;
    const map = generator?.getShadowMap();
    if (!generator || !map) return;
    light.direction = Vector3.FromArray(daylight.lightInWater).negate();
    generator.shadowMaxZ = shadowReach;
    generator.lambda = view.optics.parallel ? 0 : CASCADE_SPACING;
    const centre = view.eyeToDrawn.getTranslation();
    const reach = new Vector3(shadowReach * 1.5, CASTER_HEIGHT, shadowReach * 1.5);
    generator.shadowCastersBoundingInfo = new BoundingInfo(
      centre.subtract(reach),
      centre.add(reach),
    );
    const cascades: Cascade[] = [];
    map.getCustomRenderList = (index) => {
      const heap = heaps[index];
      const matrix = generator.getCascadeTransformMatrix(index) as Matrix;
      // The cascades of a parallel view are all as coarse, and any may hold what is looked at.
      const isLast = index === budget.cascades - 1 && !view.optics.parallel;
      const cascade = new Cascade(
        matrix,
        budget.shadowMapSize,
        seaLevel,
        heap,
        isLast,
        cascades.at(-1),
      );
      cascades.push(cascade);
      heap.clear();
      for (const each of shadowing) each.cast(cascade);
      if (heap.upload()) cascade.batches.add(heap.batch);
      return [...cascade.batches].flatMap(({ meshes }) => meshes);
    };
    map.render();
    const matrices = Array.from(
      { length: budget.cascades },
      (_, cascade) => generator.getCascadeTransformMatrix(cascade) as Matrix,
    );
    Object.assign(inputs.uniforms, cascadeUniforms(matrices), {
      shadowMaps: map,
      shadowTexel: 1 / budget.shadowMapSize,
    });
  }

  return { configure, draw };
}

/** Starts compiling a generator's shaders if need be, and says whether they are ready. */
export function areCastersReady(generator: ShadowGenerator | undefined, batches: Batch[]): boolean {
  const map = generator?.getShadowMap();
  if (!generator || !map) return true;
  const engine = generator.getLight().getEngine();
  const passId = engine.currentRenderPassId;
  engine.currentRenderPassId = map.renderPassIds[0];
  const ready = batches.flatMap(({ meshes }) =>
    meshes.map((mesh) => generator.isReady(mesh.subMeshes[0], true, false)),
  );
  engine.currentRenderPassId = passId;
  return ready.every(Boolean);
}

/** The nearest cascade's matrix, and the others as scales and shifts of it: see `cascades.glsl`. */
function cascadeUniforms(worldToCascades: Matrix[]) {
  const [nearest, ...others] = worldToCascades.map((matrix) => matrix.multiply(CLIP_TO_TEXTURE));
  const nearestToWorld = Matrix.Invert(nearest);
  const [second, last = second] = others.map((matrix) => nearestToWorld.multiply(matrix).m);
  return {
    worldToShadow: nearest.asArray(),
    secondScale: [second[0], second[5], second[10]],
    secondShift: [second[12], second[13], second[14]],
    lastScale: [last[0], last[5], last[10]],
    lastShift: [last[12], last[13], last[14]],
  };
}
