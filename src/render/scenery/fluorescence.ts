import type { Frame } from "../frame";
import type { Layout } from "./layout";

/** Under blue moonlight, what a white coral would give off. Its own colour multiplies it. */
const GLOW = [0.4, 0.72, 0.95];

/** Makes the corals whose look says so shine with their own colours at night. */
export function createFluorescence({ props }: Layout) {
  const shares = new Map(props.map(({ model, look }) => [model, look.fluoresces]));
  const shining = [...shares]
    .filter(([, share]) => share > 0)
    .flatMap(([{ levels }, share]) =>
      levels.flat().map(({ inputs: { uniforms } }) => {
        uniforms.emissiveColour = GLOW.map((part) => part * share);
        uniforms.fluorescent = 1;
        return uniforms;
      }),
    );

  function update({ daylight }: Frame): void {
    for (const uniforms of shining) uniforms.glow = daylight.night;
  }

  return { update };
}
