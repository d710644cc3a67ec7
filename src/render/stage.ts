import type { Engine } from "@babylonjs/core/Engines/engine";
import type { Scene } from "@babylonjs/core/scene";
import type { ShaderInputs } from "./shading/inputs";

/** What the parts of the renderer share for as long as it lives. */
export interface Stage {
  engine: Engine;
  scene: Scene;
  /** The uniforms and defines of every shader. Each part writes those that it knows about. */
  inputs: ShaderInputs;
  /** Each starts compiling a shader if need be, and says whether it is ready. */
  readyChecks: (() => boolean)[];
}
