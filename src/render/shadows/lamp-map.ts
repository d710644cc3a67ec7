import { ShadowGenerator } from "@babylonjs/core/Lights/Shadows/shadowGenerator";
import { PointLight } from "@babylonjs/core/Lights/pointLight";
import type { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture";
import { Vector3 } from "@babylonjs/core/Maths/math.vector";
import casterFragment from "../../../shaders/passes/lamp-caster.glsl";
import casterVertex from "../../../shaders/passes/lamp-caster.vertex.glsl";
import type { SceneObjects } from "../scene-objects";
import type { Groups } from "../environment";
import type { Frame } from "../frame";
import { Lazy } from "../gpu/lazy";
import { Material } from "../gpu/material";
import { float, mat4, sampler, vec4 } from "../gpu/uniforms";
import type { Variant } from "../gpu/variant";
import { instancedDrawable } from "../instancing/batch";
import type { InstanceTable } from "../instancing/instance-table";
import { MATRIX } from "../instancing/instances";
import { createPass, type Pass } from "../pass";

/** Pixels along the side of a face. */
const FACE_SIZE = 512;
/** Metres round the flame within which nothing casts: that is the lantern itself. */
const HOUSING = 0.22;

export function createLampShadowInputs() {
  return { lampShadowMap: sampler(), shadowedLamp: float(-1) };
}

/** Draws the cube of distances from the boat's lamp, by which the boat shadows its deck and the water. */
export function createLampShadowPass(
  table: InstanceTable,
  { boat, lamps }: Pick<SceneObjects, "boat" | "lamps">,
  { lampShadow, lamps: lampInputs }: Groups<"lampShadow" | "lamps">,
): Pass {
  const { gpu } = table;
  return createPass(gpu, "lamp shadow", () => {
    const isNeeded = ({ hasLampShadows }: Variant) => hasLampShadows;
    const own = { worldToFace: mat4(), castingLamp: vec4() };
    const material = Material.fromFiles(casterVertex, casterFragment, [own]);
    const casters = boat.whole.flatMap((batch) =>
      batch.parts.map(({ geometry, state }) => ({
        batch,
        drawable: instancedDrawable(table, MATRIX, { geometry, material, state, isNeeded }),
      })),
    );
    const light = new PointLight("lamp", Vector3.Zero(), gpu.scene);
    light.shadowMinZ = HOUSING;

    let generator!: ShadowGenerator;
    lampShadow.lampShadowMap.texture = new Lazy<ThinTexture>(gpu, {
      create() {
        generator = new ShadowGenerator(FACE_SIZE, light);
        const map = generator.getShadowMap()!;
        // By then the generator has bound a face and cleared it.
        map.onClearObservable.add(drawFace);
        return map;
      },
      destroy: () => generator.dispose(),
      isNeeded,
    });

    function drawFace(): void {
      own.worldToFace.copy(generator.getTransformMatrix().m);

      for (const { batch, drawable } of casters) if (batch.count > 0) drawable.drawEach(batch);
    }

    function draw({ variant }: Frame): void {
      const lamp = lamps.boatLampIndex();
      lampShadow.shadowedLamp.set(lamp);
      if (lamp < 0 || !isNeeded(variant)) return;
      own.castingLamp.copy(lampInputs.lampPlaces.values, 4 * lamp);
      light.position.fromArray(own.castingLamp.values);
      light.shadowMaxZ = own.castingLamp.values[3];
      gpu.painter.drawTo(undefined);
      gpu.painter.resetState();
      generator.getShadowMap()!.render();
      gpu.painter.forgetTextures();
    }

    return { draw };
  });
}
