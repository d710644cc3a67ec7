import sharp from "sharp";
import { BUDGETS } from "../../src/render/quality";

/** Notes, from outside the game, which textures its passes read, by the names of their samplers. */
function watchTextures() {
  const { prototype } = WebGL2RenderingContext;
  const { drawElements } = prototype;
  window.watched = {};
  prototype.drawElements = function (...parameters) {
    const program = this.getParameter(this.CURRENT_PROGRAM);
    for (const name of ["sceneMap", "wakeState", "occlusionMap"]) {
      const sampler = this.getUniformLocation(program, name);
      if (!sampler) continue;
      const active = this.getParameter(this.ACTIVE_TEXTURE);
      this.activeTexture(this.TEXTURE0 + this.getUniform(program, sampler));
      window.watched[name] = { gl: this, texture: this.getParameter(this.TEXTURE_BINDING_2D) };
      this.activeTexture(active);
    }
    drawElements.apply(this, parameters);
  };
}

/** Opens the game with no gauges, no animals and one scene pixel for each of the window's. */
export async function openBare(player, query) {
  await player.page.addInitScript(watchTextures);
  await player.open({ hud: 0, fish: 0, bubbles: 0, resolution: 1, ...query });
}

/** Draws a frame, and reads back from the GPU the last texture that went by a sampler's name. */
async function readTexture(page, name, width, height) {
  const encoded = await page.evaluate(
    async ([name, width, height]) => {
      await window.shoalwater.step(0);
      const { gl, texture } = window.watched[name];
      const framebuffer = gl.createFramebuffer();
      const pixels = new Float32Array(width * height * 4);
      gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
      gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
      gl.readPixels(0, 0, width, height, gl.RGBA, gl.FLOAT, pixels);
      gl.deleteFramebuffer(framebuffer);
      return btoa(
        Array.from(new Uint8Array(pixels.buffer), (byte) => String.fromCharCode(byte)).join(""),
      );
    },
    [name, width, height],
  );
  return new Float32Array(Uint8Array.from(Buffer.from(encoded, "base64")).buffer);
}

/** Linear light, and in alpha the distance. */
export function readScene({ page }) {
  return readPicture(page, "sceneMap");
}

/** The light that ambient occlusion leaves, in red. Only on `ultra` has it the scene's size. */
export function readOcclusion({ page }) {
  return readPicture(page, "occlusionMap");
}

async function readPicture(page, name) {
  const { width, height } = page.viewportSize();
  const values = await readTexture(page, name, width, height);
  return gridOf(width, height, (x, y) => {
    const at = ((height - 1 - y) * width + x) * 4;
    return values.subarray(at, at + 4);
  });
}

/** The wake's height and upward velocity, by the place in the world. */
export async function readWake(player) {
  const { wakeCells: cells, wakeSide: side } = BUDGETS[(await player.settings()).quality];
  const values = await readTexture(player.page, "wakeState", cells, cells);
  const cellOf = (metres) => Math.floor((metres / side) * cells) & (cells - 1);
  return {
    at(x, z) {
      const at = 4 * (cellOf(z) * cells + cellOf(x));
      return { height: values[at], velocity: values[at + 2] };
    },
  };
}

/** Draws a frame and gives what the screen shows, from 0 to 255. */
export async function readScreen(player) {
  const { data, info } = await sharp(await player.picture())
    .raw()
    .toBuffer({ resolveWithObject: true });
  return gridOf(info.width, info.height, (x, y) => {
    const at = (y * info.width + x) * info.channels;
    return data.subarray(at, at + 3);
  });
}

/** Rows run from the top. */
function gridOf(width, height, at) {
  const pixels = Array.from({ length: width * height }, (_, index) =>
    at(index % width, Math.floor(index / width)),
  );
  return { width, height, at, pixels };
}

export const brightness = ([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue;
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The unit ray through the centre of a pixel, for a camera that does not roll. */
export function rayThrough({ yaw, pitch }, fov, { width, height }, x, y) {
  const scale = (2 * Math.tan((fov * Math.PI) / 360)) / width;
  const right = (x + 0.5 - width / 2) * scale;
  const up = (height / 2 - y - 0.5) * scale;
  const level = Math.cos(pitch) - up * Math.sin(pitch);
  const ray = [
    level * Math.sin(yaw) + right * Math.cos(yaw),
    Math.sin(pitch) + up * Math.cos(pitch),
    level * Math.cos(yaw) - right * Math.sin(yaw),
  ];
  return ray.map((part) => part / Math.hypot(...ray));
}
