import type { Entry } from './entry.ts';

const NONE: ReadonlySet<string> = new Set();

/** For each key, the ids of the tiles that mention it. */
class Mentions {
  private readonly ids = new Map<string, Set<string>>();

  of(key: string): ReadonlySet<string> {
    return this.ids.get(key) ?? NONE;
  }

  set(keys: readonly string[], id: string, present: boolean): void {
    for (const key of keys) {
      const ids = this.ids.get(key) ?? new Set();
      if (present) ids.add(id);
      else ids.delete(id);
      if (ids.size) this.ids.set(key, ids);
      else this.ids.delete(key);
    }
  }
}

interface Declared {
  provides: readonly string[];
  needs: readonly string[];
  children: readonly string[];
  targets: readonly string[];
}

const NOTHING: Declared = { provides: [], needs: [], children: [], targets: [] };

function declaredBy({ def, tile }: Entry): Declared {
  if (
    !def.dependencies?.provides &&
    !def.dependencies?.needs &&
    !def.dependencies?.children &&
    !tile.cables.length
  )
    return NOTHING;
  return {
    provides: def.dependencies?.provides?.(tile) ?? [],
    needs: def.dependencies?.needs?.(tile) ?? [],
    children: def.dependencies?.children?.(tile) ?? [],
    targets: tile.cables.map((cable) => cable.toTileId),
  };
}

/** Records which tiles depend on which, through names, groups and cables. It is updated one tile at a time. */
export class Links {
  readonly entries = new Map<string, Entry>();
  private readonly declared = new Map<string, Declared>();
  private readonly providers = new Mentions();
  private readonly users = new Mentions();
  private readonly parents = new Mentions();
  private readonly sources = new Mentions();

  set(id: string, entry: Entry | undefined): void {
    this.index(id, false);
    if (entry) this.entries.set(id, entry);
    else this.entries.delete(id);
    const declared = entry ? declaredBy(entry) : NOTHING;
    if (declared === NOTHING) return;
    this.declared.set(id, declared);
    this.index(id, true);
  }

  /** Where several tiles define one name, the earliest counts. */
  providerOf(name: string): string | undefined {
    return this.inOrder(this.providers.of(name))[0]?.id;
  }

  parentsOf(id: string): Entry[] {
    return this.inOrder(this.parents.of(id));
  }

  isMember(id: string): boolean {
    return this.parents.of(id).size > 0;
  }

  /** Returns the tiles with a cable into this one. */
  sourcesOf(id: string): Entry[] {
    return this.inOrder(this.sources.of(id));
  }

  childrenOf(id: string): string[] {
    return [...new Set(this.of(id).children)].filter((child) => this.entries.get(child)?.isStroke === false);
  }

  needsOf(id: string): readonly string[] {
    return this.of(id).needs;
  }

  /** Returns the tiles that define the names that this one needs. */
  supportsOf(id: string): string[] {
    return this.of(id).needs.flatMap((name) => this.providerOf(name) ?? []);
  }

  /** Returns the tiles that need a name that this one defines. */
  usersOf(id: string): string[] {
    return this.of(id).provides.flatMap((name) => [...this.users.of(name)]);
  }

  dependenciesOf(id: string): string[] {
    if (this.standsAlone(id)) return [];
    return [...this.supportsOf(id), ...this.childrenOf(id), ...this.sources.of(id)];
  }

  dependentsOf(id: string): readonly string[] {
    if (!this.declared.has(id) && !this.isMember(id)) return NOTHING.targets;
    return [...this.usersOf(id), ...this.parents.of(id), ...this.of(id).targets];
  }

  /** Whether a tile depends on no name, member or cable. */
  standsAlone(id: string): boolean {
    const { needs, children } = this.of(id);
    return !needs.length && !children.length && !this.sources.of(id).size;
  }

  private of(id: string): Declared {
    return this.declared.get(id) ?? NOTHING;
  }

  private inOrder(ids: ReadonlySet<string>): Entry[] {
    return [...ids].flatMap((id) => this.entries.get(id) ?? []).sort((a, b) => a.rank - b.rank);
  }

  private index(id: string, present: boolean): void {
    if (!this.declared.has(id)) return;
    const { provides, needs, children, targets } = this.of(id);
    this.providers.set(provides, id, present);
    this.users.set(needs, id, present);
    this.parents.set(children, id, present);
    this.sources.set(targets, id, present);
    if (!present) this.declared.delete(id);
  }
}
