import sharp from "sharp";

/** Notes, from outside the game, which texture the pass that draws to the canvas reads. */
function watchSceneTexture() {
  const { prototype } = WebGL2RenderingContext;
  const { drawElements } = prototype;
  prototype.drawElements = function (...parameters) {
    const program = this.getParameter(this.CURRENT_PROGRAM);
    const sampler = this.getUniformLocation(program, "sceneMap");
    if (sampler && !this.getParameter(this.DRAW_FRAMEBUFFER_BINDING)) {
      const active = this.getParameter(this.ACTIVE_TEXTURE);
      this.activeTexture(this.TEXTURE0 + this.getUniform(program, sampler));
      window.sceneTexture = { gl: this, texture: this.getParameter(this.TEXTURE_BINDING_2D) };
      this.activeTexture(active);
    }
    drawElements.apply(this, parameters);
  };
}

/** Opens the game with no gauges, no animals and one scene pixel for each of the window's. */
export async function openBare(player, query) {
  await player.page.addInitScript(watchSceneTexture);
  await player.open({ hud: 0, fish: 0, bubbles: 0, resolution: 1, ...query });
}

/** Draws a frame and reads it back from the GPU: linear light, and in alpha the distance. */
export async function readScene({ page }) {
  const { width, height } = page.viewportSize();
  const encoded = await page.evaluate(
    async ([width, height]) => {
      await window.shoalwater.step(0);
      const { gl, texture } = window.sceneTexture;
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
    [width, height],
  );
  const values = new Float32Array(Uint8Array.from(Buffer.from(encoded, "base64")).buffer);
  return gridOf(width, height, (x, y) => {
    const at = ((height - 1 - y) * width + x) * 4;
    return values.subarray(at, at + 4);
  });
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
