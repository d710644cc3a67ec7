import type { Engine } from "@babylonjs/core/Engines/engine";
import type { IPipelineContext } from "@babylonjs/core/Engines/IPipelineContext";
import { _finalizePipelineContext } from "@babylonjs/core/Engines/thinEngine.functions";
import type { WebGLPipelineContext } from "@babylonjs/core/Engines/WebGL/webGLPipelineContext";

/**
 * Without KHR_parallel_shader_compile, Babylon waits for each program before it writes the next.
 * This puts the wait off until a later task, so the browser links one while the next is written.
 */
export function linkInBackground(engine: Engine): void {
  if (engine.getCaps().parallelShaderCompile) return;
  const createPipeline = engine.createPipelineContext.bind(engine);
  const fresh = new Set<IPipelineContext>();

  engine.createPipelineContext = (processing) => {
    // The browser starts on the last one only once it is sent.
    engine.flushFramebuffer();
    const pipeline = createPipeline(processing) as WebGLPipelineContext;
    pipeline.isParallelCompiled = true;
    if (fresh.size === 0) setTimeout(() => fresh.clear());
    fresh.add(pipeline);
    return pipeline;
  };

  engine._isRenderingStateCompiled = (context) => {
    const pipeline = context as WebGLPipelineContext;
    if (fresh.has(pipeline) || pipeline._isDisposed || engine._gl.isContextLost()) return false;
    _finalizePipelineContext(pipeline, engine._gl, false);
    return true;
  };
}
