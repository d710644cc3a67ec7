import { EffectRenderer, EffectWrapper } from "@babylonjs/core/Materials/effectRenderer";
import screenVertex from "../../../shaders/passes/screen.vertex.glsl";
import type { Stage } from "../stage";
import { sourceOf, switchesOf, uniformsOf, withIncludes, type GlslFile } from "./glsl";
import { bindUniforms } from "./inputs";

const SCREEN_TRIANGLE = { positions: [-1, -1, 3, -1, -1, 3], indices: [0, 1, 2] };

/** Draws into whatever target is bound; over all of it, unless it is given another shape. */
export type Pass = (shape?: EffectRenderer) => void;

interface PassOptions {
  vertex?: GlslFile;
  /** Switches that are on for this pass, whatever they are for the rest. */
  always?: string[];
  /** Whether the present settings use it, and so must wait for it to compile. */
  isNeeded?: () => boolean;
}

/** A shader that works on a texture and not on the scene's meshes. */
export function createPass(
  stage: Stage,
  fragment: GlslFile,
  { vertex = screenVertex, always = [], isNeeded = () => true }: PassOptions = {},
): Pass {
  const { engine, inputs } = stage;
  const files = withIncludes([vertex, fragment]);
  const uniforms = uniformsOf(files);
  const switches = switchesOf(files);
  const namesOf = (samplers: boolean) =>
    uniforms.filter(({ type }) => (type === "sampler2D") === samplers).map(({ name }) => name);
  const screen = new EffectRenderer(engine, SCREEN_TRIANGLE);
  const variants = new Map<string, EffectWrapper>();

  function presentVariant(): EffectWrapper {
    const defines = switches
      .map((name) => [name, always.includes(name) || (inputs.defines[name] ?? false)])
      .filter(([, value]) => value !== false)
      .map(([name, value]) => `#define ${name} ${Number(value)}\n`)
      .join("");
    let variant = variants.get(defines);
    if (!variant) {
      variant = new EffectWrapper({
        engine,
        name: fragment.name,
        vertexShader: sourceOf(vertex),
        fragmentShader: sourceOf(fragment),
        uniformNames: namesOf(false),
        samplerNames: namesOf(true),
        defines,
      });
      variants.set(defines, variant);
    }
    return variant;
  }

  stage.readyChecks.push(() => {
    if (!isNeeded()) return true;
    const { effect } = presentVariant();
    const error = effect.getCompilationError();
    if (error) throw new Error(`The shader ${fragment.name} did not compile: ${error}`);
    return effect.isReady();
  });

  return (shape = screen) => {
    const variant = presentVariant();
    shape.saveStates();
    shape.applyEffectWrapper(variant);
    engine.setState(false);
    bindUniforms(variant.effect, uniforms, inputs);
    shape.draw();
    shape.restoreStates();
  };
}
