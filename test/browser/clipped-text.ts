/**
 * Runs in the page, before its own scripts. Lists in `window.clippedText` each line of text that a
 * 2D canvas is asked to draw past the left or right of its clip, or of the canvas.
 */
export function watchClippedText(): void {
  const { prototype } = CanvasRenderingContext2D;
  const states = new WeakMap();
  window.clippedText = new Set();
  window.linesDrawn = 0;
  const stateOf = (context) => {
    if (!states.has(context)) states.set(context, { clips: [[-Infinity, Infinity]], path: null });
    return states.get(context);
  };
  const spanOf = (context, left, right) => {
    const { a, e } = context.getTransform();
    return [a * left + e, a * right + e];
  };
  const after = (name, watch) => {
    const original = prototype[name];
    prototype[name] = function (...values) {
      original.apply(this, values);
      watch(stateOf(this), this, ...values);
    };
  };

  after("save", ({ clips }) => clips.push(clips.at(-1)));
  after("restore", ({ clips }) => clips.length > 1 && clips.pop());
  after("beginPath", (state) => (state.path = null));
  const extend = (state, [left, right]) => {
    state.path = [
      Math.min(left, state.path?.[0] ?? left),
      Math.max(right, state.path?.[1] ?? right),
    ];
  };
  after("rect", (state, context, x, _y, width) => extend(state, spanOf(context, x, x + width)));
  for (const name of ["moveTo", "lineTo"])
    after(name, (state, context, x) => extend(state, spanOf(context, x, x)));
  after("clip", ({ clips, path }) => {
    const [left, right] = clips.pop();
    clips.push([Math.max(left, path?.[0] ?? left), Math.min(right, path?.[1] ?? right)]);
  });
  after("fillText", ({ clips }, context, text, x) => {
    const ink = context.measureText(text);
    const [left, right] = spanOf(
      context,
      x - ink.actualBoundingBoxLeft,
      x + ink.actualBoundingBoxRight,
    );
    const [least, most] = clips.at(-1);
    window.linesDrawn++;
    if (left < Math.max(0, least) - 1.5 || right > Math.min(context.canvas.width, most) + 1.5) {
      window.clippedText.add(text);
    }
  });
}
