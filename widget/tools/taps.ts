// The taps tool does all that the move tool does, for a user who cannot drag (WCAG 2.5.7).

import { CopyPlus, Hand, Pointer as PointerIcon } from 'lucide-preact';
import { canMove } from '../../core/engine/permissions.ts';
import type { Scene } from '../../core/engine/scene.ts';
import { contains } from '../../core/geometry/polygon.ts';
import type { MessageKey } from '../../core/locales/locale.ts';
import type { ControlLayer } from '../input/control-layer.ts';
import type { Gesture, Pointer } from '../input/gesture.ts';
import type { LiveTiles } from '../live/live-tiles.ts';
import { handlesOf } from './controls.ts';
import { createPan } from './pan.ts';
import type { Choice, Tool } from './tool.ts';
import type { Toolbox } from './toolbox.ts';
import { TwoTaps, type TwoTapsDeps } from './two-taps.ts';

interface TapsDeps extends TwoTapsDeps {
  controls: ControlLayer;
  live: LiveTiles;
  toolbox: Toolbox;
}

const VARIANTS: (Choice & { help: MessageKey })[] = [
  { id: 'carry', label: 'tool.taps', icon: PointerIcon, help: 'taps.help' },
  { id: 'select', label: 'tool.taps-select', icon: CopyPlus, help: 'taps.select-help' },
  { id: 'view', label: 'tool.pan', icon: Hand, help: 'taps.pan-help' },
];

/** The screen px around a handle's centre within which a tap picks it up. */
const HANDLE_REACH_PX = 11;

/** Whether there is something under the pointer that a drag would move. */
function isDraggable(scene: Scene, { at, reach }: Pointer): boolean {
  return scene.at(at, reach).some((node) => {
    const own = node.toOwn(at);
    return (
      canMove(scene, node) ||
      scene.statusOf(node) === 'generator' ||
      handlesOf(node).some(({ area, drag, trace }) => area && (drag || trace) && contains(area, own))
    );
  });
}

export function createTaps(deps: TapsDeps, move: Tool): Tool {
  const { model, ui, camera, controls, live, toolbox, notices, locale } = deps;
  const taps = new TwoTaps(deps);
  const pan = createPan(camera);
  let isOnHandle = false;

  function carry(pointer: Pointer): Gesture | undefined {
    const hitsHandle = !!controls.near(pointer.screen, HANDLE_REACH_PX);
    // The tap that selects a tile also picks it up, so a tap on one of its handles must start afresh.
    if (hitsHandle && !isOnHandle && !taps.isAt(pointer)) taps.forget();
    const second = taps.finish();
    if (second) return second;
    isOnHandle = hitsHandle;
    const picksUp = !ui.cabling.peek() && (hitsHandle || isDraggable(model.scene, pointer));
    const gesture = move.down(pointer, undefined);
    if (!gesture || !picksUp) return gesture;
    const first = taps.begin(gesture, pointer, 'taps.picked');
    return {
      ...first,
      click(...given) {
        live.releaseHandle();
        first.click?.(...given);
      },
    };
  }

  /** Acts as if Shift were held, which adds a tile to the selection or takes it out. */
  function select(pointer: Pointer): Gesture | undefined {
    const gesture = move.down({ ...pointer, shift: true }, undefined);
    return (
      gesture && {
        ...gesture,
        click: (up, transaction) => gesture.click?.({ ...up, shift: true }, transaction),
      }
    );
  }

  return {
    get variants() {
      return VARIANTS.filter(({ id }) => id !== 'view' || !camera.isLocked);
    },
    begin() {
      const { help = 'taps.help' } = VARIANTS.find(({ id }) => id === toolbox.active.variant) ?? {};
      notices.announce(locale.t(help));
    },
    down(pointer, variant) {
      if (variant === 'view') return pan.down(pointer, undefined);
      return variant === 'select' ? select(pointer) : carry(pointer);
    },
    hover(pointer, variant) {
      return variant === 'view' || ui.carrying.peek() ? 'crosshair' : move.hover?.(pointer, undefined);
    },
  };
}
