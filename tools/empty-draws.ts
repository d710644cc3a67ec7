declare global {
  interface Window {
    /** Under `emptyDraws`, the draw calls that the page has made so far. */
    drawCalls: number;
  }
}

/**
 * Sets the vertex count of every WebGL draw call to 0. The page's script does all its usual work
 * and the GPU almost none, so a machine without one reaches real frame rates.
 *
 * Pass it to `page.addInitScript`. The wrappers name their arguments, so that a call makes no garbage.
 */
export function emptyDraws(): void {
  window.drawCalls = 0;

  for (const { prototype } of [WebGLRenderingContext, WebGL2RenderingContext]) {
    const { drawArrays, drawElements } = prototype;
    prototype.drawArrays = function (mode, first) {
      window.drawCalls++;
      drawArrays.call(this, mode, first, 0);
    };
    prototype.drawElements = function (mode, _count, type, offset) {
      window.drawCalls++;
      drawElements.call(this, mode, 0, type, offset);
    };
  }

  const { prototype } = WebGL2RenderingContext;
  const { drawArraysInstanced, drawElementsInstanced, drawRangeElements } = prototype;
  prototype.drawArraysInstanced = function (mode, first, _count, instances) {
    window.drawCalls++;
    drawArraysInstanced.call(this, mode, first, 0, instances);
  };
  prototype.drawElementsInstanced = function (mode, _count, type, offset, instances) {
    window.drawCalls++;
    drawElementsInstanced.call(this, mode, 0, type, offset, instances);
  };
  prototype.drawRangeElements = function (mode, start, end, _count, type, offset) {
    window.drawCalls++;
    drawRangeElements.call(this, mode, start, end, 0, type, offset);
  };
}
