import { effect } from '@preact/signals';
import { type Color, faded } from '../../core/drawing/color.ts';
import { group, path, type Shape } from '../../core/drawing/shapes.ts';
import { byPaintOrder, type SceneNode } from '../../core/engine/node.ts';
import { cornersOf, grown } from '../../core/geometry/box.ts';
import { compose, IDENTITY, inverse, type Matrix } from '../../core/geometry/matrix.ts';
import { polygonPath } from '../../core/geometry/path.ts';
import type { Images } from '../canvas/images.ts';
import type { Stage } from '../canvas/stage.ts';
import { Surface } from '../canvas/surface.ts';
import { type Camera, viewMatrix } from '../state/camera.ts';
import type { Model } from '../state/model.ts';
import type { People, Person } from './people.ts';
import { type Presence, poseOf } from './presence.ts';

export interface PresenceLayerDeps {
  model: Model;
  camera: Camera;
  stage: Stage;
  images: Images;
}

const OUTLINE_PX = 2.5;
/** The space in screen px between tiles and a box around them. */
const BOX_MARGIN_PX = 4;
const INK_WIDTH_PX = 3;

function createMarker({ name, color }: Person): HTMLElement {
  const marker = document.createElement('div');
  const label = marker.appendChild(document.createElement('div')).appendChild(document.createElement('span'));
  marker.className = 'peer';
  marker.style.setProperty('--person', color);
  label.dir = 'auto';
  label.textContent = name;
  return marker;
}

function outlineOf(node: SceneNode): string {
  const isBoxed = node.def.hitArea?.thin || node.def.dependencies?.children;
  return polygonPath(isBoxed ? cornersOf(grown(node.bounds, BOX_MARGIN_PX)) : node.outline);
}

/** Shows the others' pointers, selections, drags and strokes. It paints only when one of them, or the view, has changed. */
export class PresenceLayer {
  private readonly deps: PresenceLayerDeps;
  private readonly people: People;
  private readonly surface: Surface;
  private readonly markerHolder = document.createElement('div');
  private readonly peers = new Map<string, { person: Person; marker: HTMLElement; state: Presence }>();
  private frameRequest = 0;

  constructor(deps: PresenceLayerDeps, people: People) {
    const { model, images, stage } = deps;
    this.deps = deps;
    this.people = people;
    this.surface = new Surface(model, images);
    this.surface.element.className = 'peer-shapes';
    this.surface.element.hidden = true;
    this.markerHolder.className = 'peers';
    this.markerHolder.setAttribute('aria-hidden', 'true');
    stage.mirror.element.before(this.surface.element, this.markerHolder);
    stage.watchers.add(() => this.paint());
    effect(() => this.keepOnly(people.others));
  }

  show(id: string, state: Presence): void {
    const person = this.people.others.find((other) => other.id === id);
    if (!person) return;
    const marker = this.peers.get(id)?.marker ?? this.markerHolder.appendChild(createMarker(person));
    this.peers.set(id, { person, marker, state });
    this.requestPaint();
  }

  private keepOnly(present: Person[]): void {
    for (const [id, { marker }] of this.peers) {
      if (present.some((person) => person.id === id)) continue;
      marker.remove();
      this.peers.delete(id);
      this.requestPaint();
    }
  }

  /** The stage is not asked to paint, because that would keep putting off its sharp picture after a pan. */
  private requestPaint(): void {
    this.frameRequest ||= requestAnimationFrame(() => this.paint());
  }

  private paint(): void {
    const { surface, markerHolder } = this;
    const { camera } = this.deps;
    const viewport = camera.viewport.peek();
    cancelAnimationFrame(this.frameRequest);
    this.frameRequest = 0;
    if (this.peers.size) {
      markerHolder.style.transform = `matrix(${viewMatrix(viewport)})`;
      markerHolder.style.setProperty('--unzoom', String(1 / viewport.zoom));
    }
    const shapes = [...this.peers.values()].flatMap(({ person, marker, state }) => {
      // Without a pointer, as after a tap, the name stands on the selection.
      const [x, y] = state.at ?? state.box ?? [];
      marker.hidden = x === undefined;
      marker.toggleAttribute('data-pointing', !!state.at);
      if (!marker.hidden) marker.style.transform = `translate(${x}px,${y}px)`;
      return [...this.heldShapes(state, person.color), ...inkShapes(state, person.color)];
    });
    surface.element.hidden = !shapes.length;
    if (!shapes.length) return;
    surface.reset(viewport, camera.view);
    surface.paint(shapes);
  }

  private heldShapes({ ids = [], box, pose }: Presence, color: Color): Shape[] {
    const { model, camera } = this.deps;
    const { scene } = model;
    const { zoom } = camera.viewport.peek();
    const outline = { stroke: color, width: OUTLINE_PX / zoom };
    const known = scene.items(ids);
    if (!known.length) {
      // The tiles are too many to name, or are new and not yet in the room.
      const [minX = 0, minY = 0, maxX = 0, maxY = 0] = box ?? [];
      const corners = cornersOf(grown({ minX, minY, maxX, maxY }, BOX_MARGIN_PX / zoom));
      return box ? [path(polygonPath(corners), { ...outline, fill: faded(color, 0.1) })] : [];
    }
    const nodes = known.filter((node) => scene.isShown(node)).sort(byPaintOrder);
    const first = pose && scene.nodes.get(ids[0] ?? '');
    const moved = first ? compose(pose as unknown as Matrix, inverse(poseOf(first))) : IDENTITY;
    const d = nodes.map(outlineOf).join('');
    const lines = [
      path(d, { stroke: scene.env.theme.paper, width: (2 * OUTLINE_PX) / zoom }),
      path(d, outline),
    ];
    if (!first) return lines;
    // A veil fades the tiles where they still lie in the document.
    const veil = path(d, {
      fill: faded(scene.env.theme.paper, 0.75),
      stroke: faded(scene.env.theme.paper, 0.75),
      width: 2,
    });
    return [veil, group([...nodes.flatMap((node) => node.shapes), ...lines], moved)];
  }
}

function inkShapes({ ink }: Presence, color: Color): Shape[] {
  return ink ? [path(`M${ink.join(' ')}`, { stroke: color, width: INK_WIDTH_PX })] : [];
}
