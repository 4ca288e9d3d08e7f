import type { JSX } from 'preact';
import { CANVASES, readOptions } from '../../core/document/options.ts';
import { type Color, mix } from '../../core/drawing/color.ts';
import type { ColorName } from '../../core/drawing/theme.ts';
import type { Pad } from '../pad.ts';
import { Bar } from './buttons.tsx';
import { Choice, Stepper, Toggle } from './fields.tsx';
import { GridChoices, setOptions } from './grid-choices.tsx';
import { OtherColor, Swatches } from './swatches.tsx';

const RESTRICTIONS = [
  'noCopyPaste',
  'noUndoRedo',
  'noPinchPan',
  'noDeleting',
  'noRotating',
  'noSnapping',
  'noAudio',
  'noMusic',
] as const;
type Flag =
  (typeof RESTRICTIONS)[number] | 'altColors' | 'mergeTiles' | 'noLabels' | 'largeUI' | 'highContrast';
type Size = 'canvasX' | 'canvasY' | 'algebraXSize' | 'algebraYSize';

/** A bright colour makes pale paper, and the dark one a blackboard. */
const paperOf = (color: Color, name: ColorName): Color =>
  name === 'grey' ? color : mix(color, '#ffffff', 0.88);

export default function SettingsTab({ pad, buttons }: { pad: Pad; buttons: JSX.Element }): JSX.Element {
  const { t } = pad.locale;
  pad.model.env.value;
  // An author is not bound by the restrictions, and so does not find them in `pad.options`.
  const options = readOptions(pad.scene.doc.options);
  const props = (
    name: Flag | Size | 'canvas',
  ): { pad: Pad; label: string; marks: Record<string, string>; set(value: unknown): void } => ({
    pad,
    label: t(`option.${name}`),
    marks: { 'data-option': name },
    set: (value) =>
      void setOptions(pad, { [name]: value || undefined }).then(
        () => name.startsWith('canvas') && pad.camera.frame(),
      ),
  });
  const toggle = (name: Flag): JSX.Element => <Toggle key={name} {...props(name)} value={options[name]} />;
  const size = (name: Size, min: number, max: number, step: number): JSX.Element => (
    <Stepper {...props(name)} value={options[name]} min={min} max={max} step={step} />
  );
  const background = {
    pad,
    value: options.background,
    choose: (color: string | undefined): void => void setOptions(pad, { background: color }),
  };

  return (
    <div class="settings-tab">
      <header>
        <h1>{t('settings.customise')}</h1>
        {buttons}
      </header>
      <div class="settings menu">
        <h2>{t('option.grid')}</h2>
        <Bar class="choices" label={t('option.grid')}>
          <GridChoices pad={pad} />
        </Bar>
        <h2>{t('option.background')}</h2>
        <Bar class="choices" label={t('option.background')}>
          <Swatches
            {...background}
            names={['red', 'yellow', 'green', 'blue', 'purple', 'grey']}
            shade={paperOf}
          />
          <OtherColor {...background} />
        </Bar>
        <Choice
          {...props('canvas')}
          value={options.canvas}
          options={CANVASES.map((kind) => [kind, t(`canvas.${kind}`)])}
        />
        {options.canvas !== 'infinite' && size('canvasX', 100, 10_000, 50)}
        {options.canvas === 'fixed' && size('canvasY', 100, 10_000, 50)}
        <h2>{t('settings.tiles')}</h2>
        {(['altColors', 'mergeTiles', 'noLabels'] as const).map(toggle)}
        {size('algebraXSize', 1, 20, 0.1)}
        {size('algebraYSize', 1, 20, 0.1)}
        <h2>{t('settings.display')}</h2>
        {(['largeUI', 'highContrast'] as const).map(toggle)}
        {pad.config.value.authoring && [
          <h2 key="title">{t('settings.learners')}</h2>,
          ...RESTRICTIONS.map(toggle),
        ]}
      </div>
    </div>
  );
}
