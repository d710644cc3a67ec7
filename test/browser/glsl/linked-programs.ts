import type { Page } from "@playwright/test";

export interface ProgramSources {
  vertex: string;
  fragment: string;
}

declare global {
  interface Window {
    linkedPrograms: ProgramSources[];
  }
}

/** Runs in the page, before the page's own scripts. */
function watchLinking(): void {
  const { prototype } = WebGL2RenderingContext;
  const { createShader, shaderSource, attachShader, linkProgram } = prototype;
  const stages = new WeakMap<WebGLShader, keyof ProgramSources>();
  const sources = new WeakMap<WebGLShader, string>();
  const attached = new WeakMap<WebGLProgram, WebGLShader[]>();
  window.linkedPrograms = [];

  prototype.createShader = function (type) {
    const shader = createShader.call(this, type);
    if (shader) stages.set(shader, type === this.VERTEX_SHADER ? "vertex" : "fragment");
    return shader;
  };
  prototype.shaderSource = function (shader, source) {
    sources.set(shader, source);
    shaderSource.call(this, shader, source);
  };
  prototype.attachShader = function (program, shader) {
    attached.set(program, [...(attached.get(program) ?? []), shader]);
    attachShader.call(this, program, shader);
  };
  prototype.linkProgram = function (program) {
    const linked = { vertex: "", fragment: "" };
    for (const shader of attached.get(program) ?? []) {
      linked[stages.get(shader)!] = sources.get(shader)!;
    }
    window.linkedPrograms.push(linked);
    linkProgram.call(this, program);
  };
}

/** Call before the page opens. Gives a function that takes the programs linked since its last call. */
export async function watchLinkedPrograms(page: Page): Promise<() => Promise<ProgramSources[]>> {
  await page.addInitScript(watchLinking);
  return () => page.evaluate(() => window.linkedPrograms.splice(0));
}
