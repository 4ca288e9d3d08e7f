type Listener = (event: never) => void;

export class Emitter {
  /** Receives every event, without counting as a listener. */
  relay: ((name: string, event: unknown) => void) | undefined;
  readonly #listeners = new Map<string, Set<Listener>>();

  on(name: string, listener: Listener): void {
    if (typeof listener === 'function')
      this.#listeners.set(name, (this.#listeners.get(name) ?? new Set()).add(listener));
  }

  /** Without a listener, removes them all. */
  off(name: string, listener?: Listener): void {
    if (listener) this.#listeners.get(name)?.delete(listener);
    else this.#listeners.delete(name);
  }

  has(name: string): boolean {
    return !!this.#listeners.get(name)?.size;
  }

  emit(name: string, event: unknown): void {
    for (const listener of [...(this.#listeners.get(name) ?? [])]) {
      try {
        listener(event as never);
      } catch (error) {
        console.error(error);
      }
    }
    this.relay?.(name, event);
  }

  clear(): void {
    this.#listeners.clear();
    this.relay = undefined;
  }
}
