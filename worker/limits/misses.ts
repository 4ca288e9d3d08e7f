export const MISS_PERIOD_SECONDS = 10;
const MAX_MISSES = 20;
/** This bounds the memory of one period. */
const MAX_NAMES = 5000;

/** Counts the reads of a store that found nothing, because each one is paid for and anyone can cause them. */
export class MissCounter {
  private readonly counts = new Map<string, number>();
  private periodEnd = 0;

  /**
   * Runs a read, unless `name` has had too many misses in this period. A read counts as a miss until it has found
   * something, so that a burst cannot slip through before the first answer.
   */
  async read<T>(name: string, find: () => Promise<T | undefined>): Promise<T | undefined | 'refused'> {
    if (Date.now() > this.periodEnd) {
      this.counts.clear();
      this.periodEnd = Date.now() + MISS_PERIOD_SECONDS * 1000;
    }
    const count = this.counts.get(name) ?? (this.counts.size < MAX_NAMES ? 0 : MAX_MISSES);
    if (count >= MAX_MISSES) return 'refused';
    this.counts.set(name, count + 1);
    const found = await find();
    const now = this.counts.get(name);
    if (found !== undefined && now) this.counts.set(name, now - 1);
    return found;
  }
}
