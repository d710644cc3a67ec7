/** Units that WebGL2 guarantees, for both stages together. */
export const TEXTURE_UNITS = 32;

/** Gives a sampler the same unit in every program where it can, so that its texture stays bound. */
export class TextureUnits {
  private readonly usual = new Map<string, number>();

  /** A different unit for each of one program's samplers. */
  assign(samplers: string[]): number[] {
    const units: number[] = [];
    for (const name of samplers) {
      if (!this.usual.has(name)) this.usual.set(name, this.usual.size % TEXTURE_UNITS);
      let unit = this.usual.get(name)!;
      while (units.includes(unit)) unit = (unit + 1) % TEXTURE_UNITS;
      units.push(unit);
    }
    return units;
  }
}
