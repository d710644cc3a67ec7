import copyScene from "../../../shaders/passes/copy.glsl";
import type { Ocean } from "../../sim/ocean/ocean";
import type { SceneObjects } from "../scene-objects";
import { surroundingsOf, type Environment } from "../environment";
import type { Frame } from "../frame";
import { createScreenShader } from "../gpu/screen-shader";
import { Target } from "../gpu/target";
import { sampler } from "../gpu/uniforms";
import type { InstanceTable } from "../instancing/instance-table";
import { createPass, type Pass } from "../pass";
import { createLayer } from "./layer";
import { createSurface, type SeaMesh } from "./surface";

/** Adds the sea's surface to the scene, and then what is in front of it. */
export function createSeaPass(
  table: InstanceTable,
  ocean: Ocean,
  target: Target,
  objects: Pick<
    SceneObjects,
    "boat" | "surf" | "drawInAir" | "drawInWater" | "drawRain" | "drawMotes"
  >,
  environment: Environment,
): Pass & { mesh: SeaMesh } {
  const { gpu } = table;
  let mesh!: SeaMesh;
  const pass = createPass(gpu, "sea", () => {
    const { view, scene, skyMaps, mirror } = environment;
    const own = { behindWater: sampler(target.texture) };
    const inputs = [...surroundingsOf(environment), skyMaps, mirror, own];
    const surface = createSurface(table, ocean, inputs, environment);
    mesh = surface.mesh;
    const layer = createLayer(gpu, ocean, view);
    const copy = new Target(gpu, { precision: "half-float" });
    const copyShader = createScreenShader(gpu, copyScene, [scene]);

    function draw(frame: Frame): void {
      if (!hasSurface(frame)) return;
      // A shader cannot read the target that it draws to, so it draws to a layer or reads a copy.
      const usesLayer = layer.suits(frame);
      own.behindWater.texture = usesLayer ? target.texture : copy.texture;
      if (usesLayer) {
        layer.shade(frame, surface);
      } else {
        copy.resize(frame.width, frame.height);
        copy.fill(copyShader);
      }
      target.begin();
      objects.boat.lid.draw();
      if (usesLayer) layer.lay(frame);
      else surface.draw();
      drawInFront(frame);
    }

    function drawInFront(frame: Frame): void {
      if (frame.view.medium !== "water") {
        objects.drawInAir();
        objects.drawRain(frame);
      }
      if (frame.looksFromAir) return;
      objects.drawInWater();
      if (!frame.view.optics.parallel) objects.drawMotes(frame);
    }

    return {
      gather: (frame) => hasSurface(frame) && surface.gather(frame, objects.surf.isInSight()),
      draw,
    };
  });
  return { ...pass, mesh };
}

export function hasSurface({ settings, view }: Frame): boolean {
  return settings.water && !view.cutaway;
}
