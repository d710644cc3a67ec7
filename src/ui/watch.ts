/**
 * Tells whether values differ from those that it was shown last time, without making garbage.
 * Show it the values with `see` and `seeInside`, in the same order each time, then ask `hasChanged`.
 */
export class Watch {
  private readonly seen: unknown[] = [];
  private count = 0;
  private differs = true;

  /** An object counts as changed only when it is another object. */
  see(value: unknown): this {
    if (this.count === this.seen.length || !Object.is(this.seen[this.count], value)) {
      this.seen[this.count] = value;
      this.differs = true;
    }
    this.count++;
    return this;
  }

  /** Plain data counts as changed only when its contents are, be it another object or the same. */
  seeInside(data: unknown): this {
    if (typeof data !== "object" || data === null) return this.see(data);
    if (Array.isArray(data)) {
      this.see(Array).see(data.length);
      for (let index = 0; index < data.length; index++) this.seeInside(data[index]);
      return this;
    }
    this.see(Object);
    for (const key in data) this.see(key).seeInside((data as Record<string, unknown>)[key]);
    return this.see(Object);
  }

  /** Ends a round. It is true for the first. */
  hasChanged(): boolean {
    const { seen, count } = this;
    const changed = this.differs || count < seen.length;
    if (count < seen.length) seen.length = count;
    this.count = 0;
    this.differs = false;
    return changed;
  }
}
