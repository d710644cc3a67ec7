import type { Insets } from "../ui/stage";

/**
 * Returns a function that reads how much of each edge a notch or a system bar covers. It gives the
 * same object until that changes.
 */
export function watchSafeArea(): () => Insets {
  // Only CSS is told, so an empty element takes the insets as its distances from the edges.
  const probe = document.createElement("div");
  probe.style.position = "fixed";
  probe.style.visibility = "hidden";
  for (const edge of ["top", "right", "bottom", "left"] as const) {
    probe.style[edge] = `env(safe-area-inset-${edge}, 0px)`;
  }
  document.body.append(probe);
  const style = getComputedStyle(probe);
  let last: { x: number; y: number; width: number; height: number; insets: Insets } | undefined;

  return () => {
    // Its place is much cheaper to read than its style, but is rounded to whole pixels.
    const { offsetLeft: x, offsetTop: y, offsetWidth: width, offsetHeight: height } = probe;
    if (x !== last?.x || y !== last.y || width !== last.width || height !== last.height) {
      const insets = {
        top: parseFloat(style.top) || 0,
        right: parseFloat(style.right) || 0,
        bottom: parseFloat(style.bottom) || 0,
        left: parseFloat(style.left) || 0,
      };
      last = { x, y, width, height, insets };
    }
    return last.insets;
  };
}
