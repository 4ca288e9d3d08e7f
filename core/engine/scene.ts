import type { Fields } from '../base/json.ts';
import { MAX_DEPTH } from '../base/limits.ts';
import { runAtOnce, type Steps, spend } from '../base/work.ts';
import { OPTIONS, patched } from '../document/change.ts';
import type { Doc } from '../document/doc.ts';
import { type Options, readOptions, unrestricted } from '../document/options.ts';
import type { Warning } from '../document/types.ts';
import { type Appearance, createTheme } from '../drawing/theme.ts';
import { type Box, boxAround, grown } from '../geometry/box.ts';
import { transform } from '../geometry/matrix.ts';
import type { Point } from '../geometry/point.ts';
import { area, contains, type Polygon, touchesBox } from '../geometry/polygon.ts';
import type { Locale } from '../locales/locale.ts';
import { linksFrom, portPoint, portsOf, wiresInto } from './cables.ts';
import type { Status } from './common-fields.ts';
import type { Context, Env, Inputs, Live } from './context.ts';
import { CONTAINMENT_COST, READING_COST } from './costs.ts';
import { type Entry, type Lookup, readEntry } from './entry.ts';
import { EvaluationCache } from './evaluation-cache.ts';
import { Links } from './links.ts';
import { byPaintOrder, evaluationOf, SceneNode } from './node.ts';
import { dependencyOrder } from './order.ts';
import { definitionOf } from './registry.ts';
import { propagateSignals, signalsOf } from './signals.ts';
import { SpatialIndex } from './spatial-index.ts';

/** All that a scene depends on besides its document. */
export interface Settings extends Appearance {
  locale: Locale;
  authoring?: boolean | undefined;
  /** Whether an author may name a drop zone's exports. */
  exportToCL?: boolean | undefined;
  imageSize?: Env['imageSize'];
  imagePixels?: Env['imagePixels'];
  compute?: Env['compute'];
  /**
   * The tiles that are being animated, with the fields to show in place of the stored ones. Call `update` for
   * each frame.
   */
  playing?: ReadonlyMap<string, Fields>;
  /** The temporary state of tiles. Call `update` for a tile whenever its entry changes. */
  live?: ReadonlyMap<string, Live>;
  lookup?: Lookup;
  /** Trades time for memory: a tile that has few links to others is evaluated again whenever it is read. */
  lowMemory?: boolean;
}

/** The nodes that an update replaced, by id. `undefined` stands for a node that is new. */
export type Replaced = Map<string, SceneNode | undefined>;

interface Region {
  entry: Entry;
  polygon: Polygon;
  box: Box;
}

/** The ids of tiles that depend on each other, as a sorted list and as a set. */
interface Cycle {
  ids: readonly string[];
  members: ReadonlySet<string>;
}

const NO_CYCLE: Cycle = { ids: [], members: new Set() };
const NO_INPUTS: Inputs = { named: () => undefined, cables: [], children: [], contents: [], cycle: [] };

/** How deep containers can lie in containers and still see their contents' final values. */
const MAX_ROUNDS = 8;

/** A document with all its tiles evaluated. Call `update` whenever the document changes. */
export class Scene {
  readonly doc: Doc;
  readonly settings: Settings;
  readonly nodes = new Map<string, SceneNode>();
  readonly links = new Links();
  /** The ids of the tiles that offer actions for others. */
  readonly offering = new Set<string>();
  env: Env;
  private readonly index = new SpatialIndex<SceneNode>((node) => node.paintBounds);
  private readonly regions = new SpatialIndex<Region>((region) => region.box);
  private readonly reevaluate = (entry: Entry): ReturnType<typeof evaluationOf> =>
    evaluationOf(entry, this.env, NO_INPUTS, () => {});

  /**
   * `env` can be reused from another scene with the same settings and options. Only the items in `ids` are
   * evaluated, which by default is all of them.
   */
  constructor(doc: Doc, settings: Settings, env?: Env, ids: Iterable<string> = doc.items.keys()) {
    this.doc = doc;
    this.settings = settings;
    this.env = env ?? this.createEnv();
    this.update(ids);
  }

  get options(): Options {
    return this.env.options;
  }

  /** Evaluates the items with these ids again, and whatever depends on them, and nothing else. */
  update(changed: Iterable<string>): Replaced {
    return runAtOnce(this.updateInSteps(changed));
  }

  /** Does the same as `update`, one tile a step. Nothing may use the scene or change its document in between. */
  *updateInSteps(changed: Iterable<string>): Steps<Replaced> {
    let ids = new Set(changed);
    const everything = ids.delete(OPTIONS);
    if (everything) {
      this.env = this.createEnv();
      ids = new Set([...this.nodes.keys(), ...this.doc.items.keys()]);
    }
    const cache = ids.size > 1 ? new EvaluationCache() : undefined;
    let stale = new Set<string>();
    for (const id of ids) {
      if (this.nodes.has(id)) for (const dependent of this.links.dependentsOf(id)) stale.add(dependent);
      this.read(id, cache);
      yield;
    }

    const replaced: Replaced = new Map();
    let containers = new Set<string>();
    const note = (id: string, before: SceneNode | undefined, after: SceneNode | undefined): void => {
      if ((before || after) && !replaced.has(id)) replaced.set(id, before);
      if (this.regions.isEmpty) return;
      for (const node of [before, after])
        for (const region of this.regionsAround(node)) containers.add(region.entry.id);
    };
    // Most tiles depend on nothing, and so need no ordering.
    for (const id of ids) {
      const entry = this.links.entries.get(id);
      if (!entry || !this.isAlone(entry)) {
        stale.add(id);
        continue;
      }
      const before = this.nodes.get(id);
      const after = this.evaluateAlone(entry, everything ? undefined : before, cache);
      this.put(id, after);
      note(id, before, after);
      stale.delete(id);
      for (const dependent of this.links.dependentsOf(id)) stale.add(dependent);
      yield;
    }
    for (const id of containers) stale.add(id);

    for (let round = 0; stale.size && round < MAX_ROUNDS; round++) {
      for (const id of stale) for (const dependent of this.links.dependentsOf(id)) stale.add(dependent);
      containers = new Set();
      for (const members of dependencyOrder(stale, (id) => this.links.dependenciesOf(id))) {
        const first = members[0] as string;
        const cyclic = members.length > 1 || this.links.dependenciesOf(first).includes(first);
        const cycle = cyclic ? { ids: members.toSorted(), members: new Set(members) } : NO_CYCLE;
        const earlier = members.map((id) => this.nodes.get(id));
        if (cyclic && members.some((id) => this.links.entries.get(id)?.def.wiring?.signal))
          this.evaluateLoop(members, cycle);
        else {
          for (const id of members) {
            this.put(id, this.evaluate(id, cycle));
            yield;
          }
        }
        for (const [i, id] of members.entries()) note(id, earlier[i], this.nodes.get(id));
        yield;
      }
      stale = containers;
    }
    return replaced;
  }

  /** Returns the visible nodes that may paint in a box, from the bottom up. */
  shownIn(box: Box): SceneNode[] {
    return this.index
      .search(box)
      .filter((node) => this.isShown(node))
      .sort(byPaintOrder);
  }

  /**
   * Brings the spatial index up to date. Call this when idle after a large change, or else a later search
   * will do it.
   */
  updateIndex(): void {
    this.index.flush();
  }

  /** Returns all visible nodes, in no particular order. */
  shown(): SceneNode[] {
    return [...this.nodes.values()].filter((node) => this.isShown(node));
  }

  /**
   * Returns the nodes within `tolerance` of a point: first those under the point, from the top down, and then
   * the nearest.
   */
  at(p: Point, tolerance: number): SceneNode[] {
    return this.shownIn(grown(boxAround([p]), tolerance))
      .reverse()
      .map((node) => ({ node, gap: node.distanceTo(p) }))
      .filter(({ gap }) => gap <= tolerance)
      .sort((a, b) => (a.node.def.hitArea?.thin ? 0 : a.gap) - (b.node.def.hitArea?.thin ? 0 : b.gap))
      .map(({ node }) => node);
  }

  /** Returns the visible containers that carry tiles and reach into a box, with the boxes of their areas. */
  containersIn(box: Box): { id: string; box: Box; parts: Box[] }[] {
    return this.carriersIn(box).map(({ entry: { id, def, tile, matrix }, box: whole }) => {
      const areas = def.container
        ?.areas?.(tile)
        .map((polygon) => boxAround(polygon.map((p) => transform(matrix, p))));
      return { id, box: whole, parts: areas ?? [whole] };
    });
  }

  /** Returns the containers that would carry a tile if its centre were at a point. */
  holdersAt(node: SceneNode, centre: Point): SceneNode[] {
    const regions = this.carriersIn(boxAround([centre])).filter((region) => holds(region, node, centre));
    return this.tiles(regions.map(({ entry }) => entry.id));
  }

  tiles(ids: Iterable<string>): SceneNode[] {
    return [...ids].flatMap((id) => (this.doc.hasTile(id) && this.nodes.get(id)) || []);
  }

  /** Like `tiles`, but with strokes too. */
  items(ids: Iterable<string>): SceneNode[] {
    return [...ids].flatMap((id) => this.nodes.get(id) ?? []);
  }

  /** Returns the node and the groups that contain it, from the inside out. */
  lineage(node: SceneNode): SceneNode[] {
    const line = [node];
    if (!this.links.isMember(node.id)) return line;
    for (let child = node; line.length <= MAX_DEPTH; line.push(child)) {
      const { id } = child;
      const parents = this.tiles(this.links.parentsOf(id).map((entry) => entry.id));
      const parent = parents.find(
        (p) => p.def.dependencies?.children && p.ctx.inputs.children.some((member) => member.id === id),
      );
      if (!parent) break;
      child = parent;
    }
    return line;
  }

  /**
   * Returns the outermost group that contains the node, or the node itself. A click on the node selects this.
   */
  rootOf(node: SceneNode): SceneNode {
    return this.lineage(node).at(-1) ?? node;
  }

  /**
   * Returns the status that restricts the user. A group's status applies to its members, and none applies to
   * an author.
   */
  statusOf(node: SceneNode): Status | undefined {
    return this.settings.authoring ? undefined : this.learnerStatusOf(node);
  }

  learnerStatusOf(node: SceneNode): Status | undefined {
    if (!this.links.isMember(node.id)) return node.tile.status;
    const statuses = this.lineage(node).map((member) => member.tile.status);
    return (['hidden', 'locked', 'generator', 'fixed'] as const).find((status) => statuses.includes(status));
  }

  isShown(node: SceneNode): boolean {
    return this.statusOf(node) !== 'hidden';
  }

  warnings(): Warning[] {
    const warnings: Warning[] = [];
    readOptions(this.doc.options, warnings);
    for (const node of this.nodes.values())
      if (node.entry.warnings.length && this.isShown(node)) warnings.push(...node.entry.warnings);
    return warnings;
  }

  private createEnv(): Env {
    const { locale, imageSize, imagePixels, compute, authoring = false } = this.settings;
    const options = readOptions(authoring ? unrestricted(this.doc.options) : this.doc.options);
    return {
      locale,
      options,
      authoring,
      imageSize,
      imagePixels,
      compute,
      theme: createTheme(this.settings, options),
    };
  }

  private read(id: string, cache: EvaluationCache | undefined): void {
    const { doc } = this;
    const { playing, lookup = definitionOf } = this.settings;
    spend(READING_COST);
    const item = doc.items.get(id);
    const frame = playing?.get(id);
    const data = item && frame ? patched(item, frame) : item;
    const stored = data && { id, data, rank: doc.rank(id), isStroke: doc.isStroke(id) };
    const entry = stored && (cache?.read(stored, lookup) ?? readEntry(stored, lookup));
    this.links.set(id, entry);
    if (entry?.def.editing?.offers) this.offering.add(id);
    else this.offering.delete(id);
    const polygon = entry?.def.container?.region(entry.tile).map((p) => transform(entry.matrix, p));
    if (entry && polygon) this.regions.set(id, { entry, polygon, box: boxAround(polygon) });
    else this.regions.delete(id);
  }

  private put(id: string, node: SceneNode | undefined): void {
    if (node) {
      this.nodes.set(id, node);
      this.index.set(id, node);
    } else {
      this.nodes.delete(id);
      this.index.delete(id);
    }
  }

  private evaluateLoop(members: readonly string[], cycle: Cycle): void {
    // A loop that was oscillating starts afresh. Otherwise its tiles would keep passing `oscillating` to each
    // other.
    if (members.some((id) => this.nodes.get(id)?.ctx.inputs.oscillates))
      for (const id of members) this.put(id, undefined);
    propagateSignals({
      members: members.toReversed(),
      nodeOf: (id) => this.nodes.get(id),
      dependentsOf: (id) => this.links.dependentsOf(id),
      evaluate: (id, oscillates) => this.put(id, this.evaluate(id, cycle, oscillates)),
    });
  }

  private evaluate(id: string, cycle: Cycle, oscillates = false): SceneNode | undefined {
    const entry = this.links.entries.get(id);
    if (!entry) return undefined;
    if (this.isAlone(entry)) return this.evaluateAlone(entry);
    const env = this.envOf(id);
    const before = this.nodes.get(id);

    const evaluated = (other: string | undefined): SceneNode | undefined =>
      other === undefined || cycle.members.has(other) ? undefined : this.nodes.get(other);
    const named = new Map(
      this.links.needsOf(id).map((name) => [name, evaluated(this.links.providerOf(name))]),
    );
    const wires = wiresInto(entry, this.links.sourcesOf(id)).map((wire) => {
      const other = this.nodes.get(wire.fromId);
      const source = other?.def.wiring?.signal ? other : evaluated(wire.fromId);
      const port = source && portsOf(source.entry, 'out').find((output) => output.id === wire.fromPort);
      if (!port) return wire;
      const color = source.def.wiring?.cableColor?.(source.tile, source.ctx, port.id);
      return { ...wire, from: portPoint(source, port), color };
    });
    const inputs: Inputs = {
      named: (name) => named.get(name),
      cables: wires.flatMap(({ fromId, fromPort, toPort }) => {
        const from = evaluated(fromId);
        return from ? [{ from, fromPort, toPort }] : [];
      }),
      children: this.links.childrenOf(id).flatMap((child) => evaluated(child) ?? []),
      contents: this.contentsOf(entry),
      cycle: cycle.ids,
      signals: signalsOf(wires, (other) => this.nodes.get(other)),
      previous: entry.def.wiring?.signal && before?.def === entry.def ? before.state : undefined,
      oscillates,
    };
    const linkLines = env.authoring ? linksFrom(this.links.sourcesOf(id)) : [];
    const node = SceneNode.evaluate(entry, env, inputs, [...wires, ...linkLines]);
    if (this.settings.lowMemory && node.def === entry.def && this.onlyUsesNames(entry))
      node.stopCaching((same) => evaluationOf(same, env, inputs, () => {}));
    return node;
  }

  /** Whether a tile's only links are the names that it reads, as with most equations. */
  private onlyUsesNames({ id, def }: Entry): boolean {
    const { links } = this;
    return (
      !def.container &&
      ![links.dependentsOf(id), links.childrenOf(id), links.sourcesOf(id)].some((ids) => ids.length)
    );
  }

  private isAlone({ id, def }: Entry): boolean {
    return !def.container && this.links.standsAlone(id);
  }

  private envOf(id: string): Env & Pick<Context, 'playing' | 'live'> {
    const playing = this.settings.playing?.has(id);
    const live = this.settings.live?.get(id);
    return playing || live ? { ...this.env, playing, live } : this.env;
  }

  /** Reuses the evaluation from before the tile moved, or that of an identical tile, where there is one. */
  private evaluateAlone(entry: Entry, before?: SceneNode, cache?: EvaluationCache): SceneNode {
    const env = this.envOf(entry.id);
    if (env !== this.env) return SceneNode.evaluate(entry, env, NO_INPUTS, []);
    const wasPlain = before?.ctx.inputs === NO_INPUTS && !('live' in before.ctx);
    const reused = (wasPlain && before.movedTo(entry)) || cache?.nodeFor(entry);
    if (reused) return reused;
    const node = SceneNode.evaluate(entry, env, NO_INPUTS, []);
    if (!cache?.offer(node) && this.settings.lowMemory && node.def === entry.def)
      node.stopCaching(this.reevaluate);
    return node;
  }

  private contentsOf(entry: Entry): SceneNode[] {
    const polygon = entry.def.container?.region(entry.tile).map((p) => transform(entry.matrix, p));
    if (!polygon) return [];
    const isInPlay = (node: SceneNode): boolean =>
      !entry.def.container?.inPlayOnly || !/hidden|generator/.test(this.learnerStatusOf(node) ?? '');
    return this.index
      .search(boxAround(polygon))
      .filter((node) => holds({ entry, polygon }, node) && isInPlay(node))
      .sort(byPaintOrder);
  }

  private carriersIn(box: Box): Region[] {
    if (this.regions.isEmpty) return [];
    return this.regions.search(box).filter(({ entry }) => {
      const node = this.nodes.get(entry.id);
      return entry.def.container?.carries && node && this.isShown(node);
    });
  }

  private regionsAround(node: SceneNode | undefined): Region[] {
    if (!node || this.regions.isEmpty) return [];
    return this.regions
      .search(node.bounds)
      .filter((region) =>
        node.def.dependencies?.children ? region.entry.def.container?.inPlayOnly : holds(region, node),
      );
  }
}

function holds({ entry, polygon }: Omit<Region, 'box'>, node: SceneNode, centre?: Point): boolean {
  spend(CONTAINMENT_COST);
  const { accepts, touching } = entry.def.container ?? {};
  if (node.id === entry.id || node.entry.isStroke || node.def.dependencies?.children) return false;
  // Of two containers that overlap, only the larger holds the other.
  if (accepts ? !accepts(node, entry.tile) : node.def.container && area(node.outline) >= area(polygon))
    return false;
  return touching ? touchesBox(polygon, node.bounds) : contains(polygon, centre ?? node.centre);
}

/** Evaluates every tile, in dependency order. Await `prepare` for the document first. */
export function resolve(doc: Doc, settings: Settings): Scene {
  return new Scene(doc, settings);
}
