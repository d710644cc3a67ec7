import { LightBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/lightBlock";
import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial";
import fog from "../../../shaders/blocks/fog.glsl";
import light from "../../../shaders/blocks/light.glsl";
import shadowLookup from "../../../shaders/blocks/shadow-lookup.glsl";
import sunVisibility from "../../../shaders/blocks/sun-visibility.glsl";
import type { Stage } from "../stage";
import { createMaterial, perPixel, perVertex, toClip, type Wire, type Wires } from "./graph";

/**
 * The one light model. A surface says where it is (`worldPlace`, `worldNormal`) and what it is
 * made of (`albedo`, `shadingNormal`, `surface`, `emission`); shadow, sun, caustics, lamps and
 * fog are added here, the same for all.
 */
export function createLitMaterial(
  stage: Stage,
  name: string,
  vertex: Wires,
  paint: Wires,
): NodeMaterial {
  const place = vertex.worldPlace;
  const { radiance } = perPixel(stage, light, { ...paint, place, sunlit: sunlit(stage, vertex) });
  const { pixel } = perPixel(stage, fog, { place, radiance, surface: paint.surface });
  return createMaterial(stage, name, toClip(stage, place), pixel);
}

/** How much of the sun a pixel sees. Babylon's light block serves only to read the shadow maps. */
export function sunlit(stage: Stage, { worldPlace: place, worldNormal: facing }: Wires): Wire {
  const { lookupPlace, lookupNormal } = perVertex(stage, shadowLookup, { place, facing });
  const maps = new LightBlock("shadowMaps");
  lookupPlace.connectTo(maps.worldPosition);
  lookupNormal.connectTo(maps.worldNormal);
  const view = new InputBlock("cameraView").setAsSystemValue(NodeMaterialSystemValues.View);
  view.output.connectTo(maps.view);
  return perPixel(stage, sunVisibility, { place, mapped: maps.shadow }).sunlit;
}
