import { BoundingInfo } from "@babylonjs/core/Culling/boundingInfo";
import { ShaderStore } from "@babylonjs/core/Engines/shaderStore";
import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight";
import { CascadedShadowGenerator } from "@babylonjs/core/Lights/Shadows/cascadedShadowGenerator";
import "@babylonjs/core/Lights/Shadows/shadowGeneratorSceneComponent";
import { Vector3 } from "@babylonjs/core/Maths/math.vector";
import casterFragment from "../../../shaders/passes/shadow-caster.glsl";
import casterVertex from "../../../shaders/passes/shadow-caster.vertex.glsl";
import type { Frame } from "../frame";
import type { Batch } from "../instancing/batch";
import type { Budget } from "../quality";
import { sourceOf, uniformsOf, withIncludes } from "../shading/glsl";
import { bindUniforms } from "../shading/inputs";
import type { Stage } from "../stage";

const CASTER_UNIFORMS = uniformsOf(withIncludes([casterVertex]));
/** Metres over and under the eye between which things can cast. */
const CASTER_HEIGHT = 70;
/** 0 gives the cascades equal lengths; 1 gives them lengths in equal ratios. */
const CASCADE_SPACING = 0.72;

/** Babylon's cascaded shadow maps, along the sun as refracted at the mean surface. */
export function createShadowMaps(stage: Stage, allBatches: Batch[]) {
  const { engine, scene, inputs } = stage;
  ShaderStore.ShadersStore.casterVertexShader = sourceOf(casterVertex);
  ShaderStore.ShadersStore.casterFragmentShader = sourceOf(casterFragment);
  const light = new DirectionalLight("sun", Vector3.Down(), scene);
  let present: { generator: CascadedShadowGenerator; budget: Budget } | undefined;

  function createGenerator(budget: Budget): CascadedShadowGenerator {
    const generator = new CascadedShadowGenerator(budget.shadowMapSize, light);
    generator.numCascades = budget.cascades;
    generator.shadowMaxZ = budget.shadowReach;
    generator.lambda = CASCADE_SPACING;
    generator.stabilizeCascades = true;
    generator.depthClamp = false;
    generator.freezeShadowCastersBoundingInfo = true;
    generator.cascadeBlendPercentage = budget.level === 2 ? 0.1 : 0;
    generator.filteringQuality = [
      CascadedShadowGenerator.QUALITY_LOW,
      CascadedShadowGenerator.QUALITY_MEDIUM,
      CascadedShadowGenerator.QUALITY_HIGH,
    ][budget.level];
    // Materials look for shadows only if this list has something in it. Each frame draws a part.
    for (const mesh of allBatches.flatMap(({ meshes }) => meshes)) generator.addShadowCaster(mesh);
    generator.customShaderOptions = {
      shaderName: "caster",
      attributes: ["motion"],
      uniforms: CASTER_UNIFORMS.map(({ name }) => name),
    };
    generator.getShadowMap()?.onBeforeRenderObservable.add((cascade) => {
      const matrix = generator.getCascadeTransformMatrix(cascade);
      if (matrix) inputs.uniforms.worldToCascade = matrix.asArray();
    });
    generator.onBeforeShadowMapRenderObservable.add((effect) =>
      bindUniforms(effect, CASTER_UNIFORMS, inputs),
    );
    return generator;
  }

  /** Makes the maps for a budget or, with none, frees them. */
  function configure(budget: Budget | undefined): void {
    if (present?.budget === budget) return;
    present?.generator.dispose();
    present = budget && { generator: createGenerator(budget), budget };
  }

  stage.readyChecks.push(() => {
    const generator = present?.generator;
    const map = generator?.getShadowMap();
    if (!generator || !map) return true;
    const passId = engine.currentRenderPassId;
    engine.currentRenderPassId = map.renderPassIds[0];
    const ready = allBatches.flatMap(({ meshes }) =>
      meshes.map((mesh) => generator.isReady(mesh.subMeshes[0], true, false)),
    );
    engine.currentRenderPassId = passId;
    return ready.every(Boolean);
  });

  function draw({ view: { eye }, daylight, budget }: Frame, batches: Batch[]): void {
    const map = present?.generator.getShadowMap();
    if (!present || !map) return;
    light.direction = Vector3.FromArray(daylight.lightInWater).negate();
    const centre = new Vector3(eye.x, eye.y, eye.z);
    const reach = new Vector3(budget.shadowReach * 1.5, CASTER_HEIGHT, budget.shadowReach * 1.5);
    present.generator.shadowCastersBoundingInfo = new BoundingInfo(
      centre.subtract(reach),
      centre.add(reach),
    );
    const meshes = batches.flatMap(({ meshes }) => meshes);
    map.getCustomRenderList = () => meshes;
    map.render();
  }

  return { configure, draw };
}
