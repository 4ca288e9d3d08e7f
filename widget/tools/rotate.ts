import type { SceneNode } from '../../core/engine/node.ts';
import { canRotate } from '../../core/engine/permissions.ts';
import { withCarried } from '../../core/engine/relatives.ts';
import { aligningTurns, freeAngle, stepTurn } from '../../core/engine/turning.ts';
import { boundsOf, boxAround, centreOf, cornersOf, encloses, grown, isBox } from '../../core/geometry/box.ts';
import { rotation, transform } from '../../core/geometry/matrix.ts';
import {
  add,
  direction,
  distance,
  normalAngle,
  type Point,
  point,
  polar,
  signedAngle,
} from '../../core/geometry/point.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { pivotOf, rotationStepOf, transformAll } from '../../core/tile-kit/common-actions.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Control } from '../input/control.ts';
import type { Gesture, Pointer } from '../input/gesture.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { UiState } from '../state/ui-state.ts';
import { putDown } from './drag.ts';

interface RotateDeps {
  model: Model;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  notices: Notices;
  locale: Locale;
}

/** The distance in screen px from the selection to the centre of the handle. */
const HANDLE_GAP_PX = 28;
/** A finger has no Alt key, so it turns freely once it has pulled the handle this many screen px outwards. */
const FREE_TURN_PULL_PX = 50;

interface HandlePosition {
  at: Point;
  stem: number;
}

/** The rotation in progress, which the handle follows and shows as an angle. */
let turning: { handle: HandlePosition; pivot: Point; turn: number; angle: number } | undefined;

let hasExplainedFreeTurn = false;

const turnsOntoLines = (model: Model, [first, second]: readonly SceneNode[]): number[] =>
  first && !second ? aligningTurns(model.scene, first) : [];

const angleOf = (nodes: readonly SceneNode[]): number =>
  nodes.length === 1 && !nodes[0]?.def.movement?.absolute ? (nodes[0]?.tile.rot ?? 0) : 0;

/**
 * Returns the handle's position: above the rotated selection, or else on the first other side that is in
 * view and under no bar.
 */
function restingPosition(camera: Camera, nodes: readonly SceneNode[]): HandlePosition {
  const places = [0, 180, 90, 270].map((side) => {
    const stem = angleOf(nodes) + side;
    const outline = nodes.length === 1 ? (nodes[0]?.outline ?? []) : cornersOf(boundsOf(nodes));
    const level = boxAround(outline.map((p) => transform(rotation(-stem), p)));
    const top = transform(rotation(stem), point(centreOf(level).x, level.minY));
    return { at: add(top, polar(stem - 90, HANDLE_GAP_PX / camera.zoom)), stem };
  });
  const inView = grown(camera.clearView, -HANDLE_GAP_PX / 2 / camera.zoom);
  return places.find(({ at }) => encloses(inView, boxAround([at]))) ?? (places[0] as HandlePosition);
}

function rotateGesture(deps: RotateDeps, nodes: SceneNode[], down: Pointer): Gesture {
  const { model, camera, stage, notices, locale } = deps;
  const load = withCarried(model.scene, nodes);
  const pivot = pivotOf(nodes);
  const start = angleOf(nodes);
  const handle = restingPosition(camera, nodes);
  const step = rotationStepOf(nodes);
  const stops = turnsOntoLines(model, nodes).map((turn) => start + turn);
  const isInstrument = nodes.every((node) => node.def.snapping?.alignsWith);

  function angleFor({ at, alt, touch }: Pointer): number {
    const wanted = start + signedAngle(direction(pivot, at) - direction(pivot, down.at));
    if (alt || model.options.noSnapping) return Math.round(wanted);
    const pull = (distance(pivot, at) - distance(pivot, down.at)) * camera.zoom;
    if (isInstrument || (touch && pull > FREE_TURN_PULL_PX)) return freeAngle(wanted, step, stops);
    return Math.round(wanted / step) * step;
  }

  return {
    start() {
      stage.lift(load.map((node) => node.id));
      if (!down.touch || isInstrument || model.options.noSnapping || hasExplainedFreeTurn) return;
      hasExplainedFreeTurn = true;
      notices.notify(locale.t('handle.rotate-freely'));
    },
    move(pointer, transaction) {
      const angle = angleFor(pointer);
      turning = { handle, pivot, angle, turn: angle - start };
      transaction.update((edit) => {
        for (const node of load) edit.transform(node, rotation(angle - start, pivot));
      });
      stage.requestPaint();
    },
    end(_, transaction) {
      turning = undefined;
      putDown(
        stage,
        transaction,
        nodes.map((node) => node.id),
      );
    },
    cancel() {
      turning = undefined;
    },
  };
}

/** Returns the rotation handle in a list, which is empty if the selection cannot be rotated. */
export function rotationControl(deps: RotateDeps, nodes: SceneNode[]): Control[] {
  const { ui, model, camera, locale, edits } = deps;
  if (!nodes.length || (ui.dragging.peek() && !turning) || !isBox(boundsOf(nodes))) return [];
  if (!nodes.every((node) => canRotate(model.scene, node) && !node.tile.hideHandles)) return [];
  const { at, stem } = turning
    ? {
        at: transform(rotation(turning.turn, turning.pivot), turning.handle.at),
        stem: turning.handle.stem + turning.turn,
      }
    : restingPosition(camera, nodes);
  const degrees = locale.number(normalAngle(turning?.angle ?? angleOf(nodes)), 1);
  return [
    {
      key: 'rotate',
      kind: 'rotate',
      name: 'rotate',
      label: locale.t('handle.rotate', { degrees }),
      readout: turning && `${degrees}°`,
      at: camera.toScreen(at),
      stem,
      grab: (pointer) => rotateGesture(deps, nodes, pointer),
      step(by) {
        const turn = stepTurn(by * rotationStepOf(nodes), turnsOntoLines(model, nodes));
        edits.apply((edit) => transformAll(edit, nodes, rotation(turn, pivotOf(nodes))));
      },
    },
  ];
}
