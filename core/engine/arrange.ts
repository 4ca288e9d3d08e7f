// Moves what an edit has made to where it counts as its sources did, and covers nothing else.

import { CELL } from '../document/options.ts';
import {
  type Box,
  boundsOf,
  cornersOf,
  encloses,
  grown,
  heightOf,
  intersection,
  isBox,
  shifted,
  widthOf,
} from '../geometry/box.ts';
import { translation } from '../geometry/matrix.ts';
import { polygonsOverlap, TOUCH_PX } from '../geometry/overlap.ts';
import { add, distance, ORIGIN, type Point, point, subtract } from '../geometry/point.ts';
import type { Edit } from './edit.ts';
import { overfillsContainer, type Result } from './edit-results.ts';
import { nearestOffset } from './free-space.ts';
import { homeAt } from './holders.ts';
import type { SceneNode } from './node.ts';
import { allowedArea } from './placement.ts';
import { SpatialIndex } from './spatial-index.ts';
import { isOpaque } from './stacking.ts';

const PIECE_GAP_PX = 6;
const NEW_TILE_GAP_PX = CELL / 2;
/** In a container, pieces move together by up to this much before they are placed one by one. */
const MAX_JOINT_MOVE_PX = 2 * CELL;
/** Placing more pieces than this one by one would take too long. */
const MAX_SINGLY_PLACED = 250;
const MAX_CASCADE_STEPS = 40;

/** A tile that has been given its place, which the scene does not show yet. */
interface Move {
  node: SceneNode;
  offset: Point;
}

type Claim = Pick<SceneNode, 'bounds' | 'outline'>;

const boundsAfter = ({ node, offset }: Move): Box => shifted(node.bounds, offset);
const outlineAfter = ({ node, offset }: Move): Point[] => node.outline.map((p) => add(p, offset));
const together = (nodes: readonly SceneNode[], offset: Point | undefined): Move[] | undefined =>
  offset && nodes.map((node) => ({ node, offset }));

class Arrangement {
  private readonly edit: Edit;
  /** The ids of all the results. The scene does not show them in their final places, so it is not asked about them. */
  private readonly resultIds: Set<string>;
  /** The results that have been placed, and the space that the sources of the others had, by id. */
  private readonly claimed = new SpatialIndex<Claim>((claim) => claim.bounds);
  /** When several tiles are split at once, moving each aside would scramble their pattern. */
  private readonly isOneOfMany: boolean;
  /** The box that the user cannot leave: a fixed page, or a view that is locked. */
  private readonly limits: Box | undefined;
  private readonly origins: ReadonlyMap<string, Point>;

  constructor(
    edit: Edit,
    results: readonly Result[],
    origins: ReadonlyMap<string, Point>,
    lockedView: Box | undefined,
  ) {
    const page = allowedArea(edit.scene);
    this.edit = edit;
    this.origins = origins;
    this.isOneOfMany = results.length > 1;
    for (const { kind, sources } of results)
      for (const { id, bounds, outline } of kind === 'regrouped' ? sources : [])
        this.claimed.set(id, { bounds, outline });
    this.resultIds = new Set(results.flatMap(({ nodes }) => nodes.map(({ id }) => id)));
    this.limits = page && lockedView ? intersection(page, lockedView) : (page ?? lockedView);
  }

  place(result: Result): void {
    for (const { id } of result.sources) this.claimed.delete(id);
    const moves = this.movesFor(result);
    if (!moves && result.kind === 'regrouped' && result.home)
      this.edit.refuse(this.edit.env.locale.t('place.noRoom'));
    for (const move of moves ?? together(result.nodes, ORIGIN) ?? []) {
      if (this.isOneOfMany)
        this.claimed.set(move.node.id, { bounds: boundsAfter(move), outline: outlineAfter(move) });
      if (move.offset.x || move.offset.y) this.edit.transform(move.node, translation(move.offset));
    }
  }

  private movesFor(result: Result): Move[] | undefined {
    const { kind, nodes, sources, home } = result;
    if (kind === 'copy') return together(nodes, this.cascade(nodes));
    const bounds = boundsOf(nodes);
    const isWithinLimits =
      !this.limits || !sources.length || encloses(grown(this.limits, TOUCH_PX), boundsOf(sources));
    const within = isWithinLimits ? this.limits : undefined;
    const asMade = together(nodes, ORIGIN) as Move[];
    if (this.isGood(result, asMade) && (!within || encloses(grown(within, TOUCH_PX), bounds))) return asMade;

    if (kind === 'new')
      return together(nodes, this.search(result, nodes, within) ?? this.search(result, nodes, undefined));
    // The pieces of a split always fit where they lay as parts of the whole, although no gaps then show.
    const unparted = nodes.map((node) => ({
      node,
      offset: subtract(this.origins.get(node.id) ?? node.tile, node.tile),
    }));
    const areApart = new Set(unparted.map((move) => JSON.stringify(boundsAfter(move)))).size === nodes.length;
    const inPlace = nodes.length > 1 && areApart && this.isGood(result, unparted) ? unparted : undefined;
    if (inPlace && this.isOneOfMany) return inPlace;

    const joint = this.search(result, nodes, within);
    const reach = home ? MAX_JOINT_MOVE_PX : Math.max(widthOf(bounds), heightOf(bounds)) + 4 * CELL;
    if (joint && (nodes.length === 1 || distance(joint, ORIGIN) <= reach)) return together(nodes, joint);
    return (
      (home ? (this.oneByOne(result, within) ?? inPlace) : (inPlace ?? this.oneByOne(result, within))) ??
      together(nodes, joint)
    );
  }

  /** Returns the tiles in a box that a result must not cover. It may go on lying on whatever its sources lay on. */
  private obstaclesIn(area: Box, { kind, nodes, sources, holders }: Result): SceneNode[] {
    if (kind === 'reshaped') return [];
    const bounds = boundsOf(nodes);
    return this.edit.scene.shownIn(area).filter((other) => {
      if (this.resultIds.has(other.id) || !isBox(other.bounds) || other.def.dependencies?.children)
        return false;
      if (sources.some(({ id }) => id === other.id)) return true;
      if (kind === 'new') return !sources.length || !encloses(other.bounds, boundsOf(sources));
      if (!isOpaque(other) || holders.some(({ id }) => id === other.id)) return false;
      return (
        encloses(bounds, other.bounds) ||
        !sources.some((source) => polygonsOverlap(source.outline, other.outline))
      );
    });
  }

  private isAtHome({ home }: Result, { node, offset }: Move): boolean {
    return homeAt(this.edit.scene, node, add(node.centre, offset)) === home;
  }

  /** Whether tiles cover nothing and have their home. Outlines decide, so that slanted pieces can stay close. */
  private isGood(result: Result, moves: readonly Move[]): boolean {
    const area = boundsOf(moves.map((move) => ({ bounds: boundsAfter(move) })));
    const others = [
      ...this.obstaclesIn(area, result).map((other) =>
        result.kind === 'new' ? cornersOf(other.bounds) : other.outline,
      ),
      ...(result.kind === 'reshaped' ? [] : this.claimed.search(area).map(({ outline }) => outline)),
    ];
    return moves.every(
      (move) =>
        this.isAtHome(result, move) && !others.some((other) => polygonsOverlap(outlineAfter(move), other)),
    );
  }

  /** Returns the shortest move of some tiles, as one, to a place that is clear of the obstacles and of `placed`. */
  private search(
    result: Result,
    nodes: readonly SceneNode[],
    within: Box | undefined,
    placed: readonly Move[] = [],
  ): Point | undefined {
    const { scene } = this.edit;
    const bounds = boundsOf(nodes);
    const regions = scene.containersIn(
      grown(bounds, 3 * Math.max(widthOf(bounds), heightOf(bounds), 4 * CELL)),
    );
    const isHolder = ({ id }: { id: string }): boolean => result.holders.some((holder) => holder.id === id);
    const homeBoxes = scene
      .containersIn(boundsOf(result.sources))
      .filter(isHolder)
      .flatMap(({ parts }) => parts);
    const around = grown(
      boundsOf([{ bounds }, ...homeBoxes.map((box) => ({ bounds: box }))]),
      3 * Math.max(widthOf(bounds), heightOf(bounds), 4 * CELL),
    );
    const obstacles = [
      ...this.obstaclesIn(around, result).map((other) => other.bounds),
      ...(result.kind === 'reshaped'
        ? []
        : [...this.claimed.search(around).map((claim) => claim.bounds), ...placed.map(boundsAfter)]),
    ];
    const isHome = (offset: Point): boolean =>
      encloses(around, shifted(bounds, offset)) &&
      nodes.every((node) => this.isAtHome(result, { node, offset }));
    const gap = result.kind === 'new' ? NEW_TILE_GAP_PX : PIECE_GAP_PX;
    // Other containers are stepped around. A home is best filled within its edges, but only centres have to be in it.
    const beside = regions
      .filter((region) => !isHolder(region))
      .flatMap(({ parts }) => parts.map((part) => outside(part, bounds, gap)));
    const overhanging = homeBoxes.map((part) => overhung(part, bounds));
    const isInside = (offset: Point): boolean =>
      !homeBoxes.length || homeBoxes.some((part) => encloses(grown(part, TOUCH_PX), shifted(bounds, offset)));
    return (
      nearestOffset(bounds, {
        obstacles,
        gap,
        within,
        guides: [...homeBoxes, ...beside],
        allows: (offset) => isInside(offset) && isHome(offset),
      }) ??
      (homeBoxes.length
        ? nearestOffset(bounds, {
            obstacles,
            gap: 0,
            within,
            guides: [...homeBoxes, ...overhanging],
            allows: isHome,
          })
        : undefined)
    );
  }

  /** Leaves the pieces that have a good place where they are, and finds the nearest place for each of the others. */
  private oneByOne(result: Result, within: Box | undefined): Move[] | undefined {
    if (result.nodes.length > MAX_SINGLY_PLACED) return undefined;
    const stays = (node: SceneNode): boolean =>
      this.isGood(result, [{ node, offset: ORIGIN }]) &&
      (!within || encloses(grown(within, TOUCH_PX), node.bounds));
    const moves = together(result.nodes.filter(stays), ORIGIN) as Move[];
    for (const node of result.nodes.filter((one) => !moves.some((move) => move.node === one))) {
      const offset = this.search(result, [node], within, moves);
      if (!offset) return undefined;
      moves.push({ node, offset });
    }
    return moves;
  }

  /** Returns the offset at which no copy lies exactly on another tile, where it would look like one tile. */
  private cascade(nodes: readonly SceneNode[]): Point {
    const liesOnAnother = (offset: Point): boolean =>
      nodes.slice(0, MAX_SINGLY_PLACED).some((node) => {
        const place = shifted(node.bounds, offset);
        const coincides = (other: SceneNode): boolean =>
          encloses(grown(place, TOUCH_PX), other.bounds) && encloses(grown(other.bounds, TOUCH_PX), place);
        return this.edit.scene
          .shownIn(place)
          .some((other) => !this.resultIds.has(other.id) && coincides(other));
      });
    let offset = ORIGIN;
    for (let step = 0; step < MAX_CASCADE_STEPS && liesOnAnother(offset); step++)
      offset = add(offset, point(CELL, CELL));
    return offset;
  }
}

/** Returns a box whose inner edges are where `bounds` lies just outside `region`. */
const outside = (region: Box, bounds: Box, gap: number): Box =>
  widened(region, widthOf(bounds) + gap, heightOf(bounds) + gap);

/** Returns a box whose inner edges are where `bounds` has its centre just inside `region`. */
const overhung = (region: Box, bounds: Box): Box =>
  widened(region, widthOf(bounds) / 3, heightOf(bounds) / 3);

function widened({ minX, minY, maxX, maxY }: Box, x: number, y: number): Box {
  return { minX: minX - x, minY: minY - y, maxX: maxX + x, maxY: maxY + y };
}

/**
 * Records the moves in `edit`, which follows the edit that made the results. `origins` has the position of each
 * piece within its whole. If there is no room in a container, the edit is refused.
 */
export function arrangeResults(
  edit: Edit,
  results: readonly Result[],
  origins: ReadonlyMap<string, Point>,
  lockedView?: Box,
): void {
  if (overfillsContainer(results)) edit.refuse(edit.env.locale.t('place.noRoom'));
  const arrangement = new Arrangement(edit, results, origins, lockedView);
  for (const result of results) arrangement.place(result);
}
