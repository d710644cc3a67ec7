import { Constants } from "@babylonjs/core/Engines/constants";
import type { Engine } from "@babylonjs/core/Engines/engine";
import type { IStencilState } from "@babylonjs/core/States/IStencilState";

/** How a draw meets what the target already holds. */
export interface DrawState {
  cull: "back" | "front" | "none";
  /** `always` passes the test, so that a stencil test alone decides. */
  depth: "write" | "test" | "always" | "off";
  /** Blending leaves alpha alone, which in the scene is the distance. */
  colour: "replace" | "over" | "add" | "none";
  stencil: IStencilState | undefined;
  primitive: "triangles" | "lines";
}

export function drawState(changes: Partial<DrawState> = {}): DrawState {
  const { cull = "back", depth = "write", colour = "replace", stencil } = changes;
  return { cull, depth, colour, stencil, primitive: changes.primitive ?? "triangles" };
}

export const SOLID = drawState();
export const TWO_SIDED = drawState({ cull: "none" });
/** For what lies over the scene, and for light that adds to it. */
export const TRANSLUCENT = drawState({ depth: "test", colour: "over" });
export const GLOWING = drawState({ depth: "test", colour: "add" });

export function applyState(engine: Engine, { cull, depth, colour, stencil }: DrawState): void {
  engine.setState(cull !== "none", 0, false, false, cull !== "front", stencil);
  engine.setColorWrite(colour !== "none");
  if (colour === "over" || colour === "add") {
    const { GL_ALPHA_FUNCTION_SRC_ALPHA: alpha, GL_ALPHA_FUNCTION_ONE_MINUS_SRC_ALPHA: rest } =
      Constants;
    engine.setAlphaMode(Constants.ALPHA_ADD, true);
    engine.alphaState.setAlphaBlendFunctionParameters(alpha, colour === "add" ? 1 : rest, 0, 1);
  } else {
    engine.setAlphaMode(Constants.ALPHA_DISABLE, true);
  }
  engine.setDepthBuffer(depth !== "off");
  engine.setDepthWrite(depth === "write");
  engine.setDepthFunction(depth === "always" ? Constants.ALWAYS : Constants.LEQUAL);
}
