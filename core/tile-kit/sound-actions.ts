// The actions that set how tiles sound. Each is offered for tiles that declare its field, and for their groups.

import type { Fields } from '../base/json.ts';
import type { ActionValue, Input } from '../engine/action.ts';
import type { SceneNode } from '../engine/node.ts';
import { withMembers } from '../engine/relatives.ts';
import {
  DEFAULT_BPM,
  INSTRUMENTS,
  MIDDLE_C,
  playsMusic,
  SCALE_NAMES,
  soundSettingsOf,
} from '../engine/sound.ts';
import type { MessageKey } from '../locales/locale.ts';
import type { CommonAction } from './common-actions.ts';
import { SHAPE_SOUNDS } from './flat/shape-rhythm.ts';

interface Setting {
  id: `sound-${string}`;
  field: string;
  label: MessageKey;
  input: Input;
  /** The value that is shown while the field is not set. */
  usual: ActionValue;
  /** Whether the setting makes a difference to this tile. */
  matters?(node: SceneNode): boolean;
}

function settingAction({ field, usual, matters, ...action }: Setting): CommonAction {
  const owners = (nodes: readonly SceneNode[]): SceneNode[] =>
    withMembers(nodes).filter((node) => field in node.def.fields && matters?.(node) !== false);
  return {
    ...action,
    menu: true,
    applies(nodes, scene) {
      const tiles = nodes.filter((node) => !node.entry.isStroke);
      return playsMusic(scene.options) && tiles.length > 0 && tiles.every((node) => owners([node]).length);
    },
    get: (node) =>
      ((owners([node])[0]?.tile as Fields | undefined)?.[field] as ActionValue | undefined) ?? usual,
    run(nodes, edit, value) {
      const stored = typeof value === 'number' ? Math.round(value) : value;
      for (const { id } of owners(nodes))
        edit.update(id, { [field]: stored === 'none' ? undefined : stored });
    },
  };
}

const isPitched = (node: SceneNode): boolean => soundSettingsOf(node).instrument !== 'drums';

export const SOUND_ACTIONS: CommonAction[] = [
  settingAction({
    id: 'sound-instrument',
    field: 'instrument',
    label: 'action.sound-instrument',
    input: { type: 'choice', options: INSTRUMENTS.map((value) => ({ value, label: `timbre.${value}` })) },
    usual: 'piano',
  }),
  settingAction({
    id: 'sound-by',
    field: 'playsBy',
    label: 'action.sound-by',
    input: { type: 'choice', options: SHAPE_SOUNDS.map((value) => ({ value, label: `sound-by.${value}` })) },
    usual: 'edges',
  }),
  settingAction({
    id: 'sound-pitch',
    field: 'pitch',
    label: 'action.start-note',
    input: { type: 'stepper', min: 21, max: 108 },
    usual: MIDDLE_C,
    matters: isPitched,
  }),
  settingAction({
    id: 'sound-tempo',
    field: 'tempo',
    label: 'action.bpm',
    input: { type: 'stepper', min: 20, max: 400, step: 10 },
    usual: DEFAULT_BPM,
  }),
  settingAction({
    id: 'sound-scale',
    field: 'musicScale',
    label: 'action.sound-scale',
    input: {
      type: 'choice',
      options: (['none', ...SCALE_NAMES] as const).map((value) => ({ value, label: `music-scale.${value}` })),
    },
    usual: 'none',
    matters: isPitched,
  }),
  settingAction({
    id: 'sound-descends',
    field: 'descends',
    label: 'action.sound-descends',
    input: { type: 'toggle' },
    usual: false,
    matters: (node) => isPitched(node) && !!soundSettingsOf(node).musicScale,
  }),
];
