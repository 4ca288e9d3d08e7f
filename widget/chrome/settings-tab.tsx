import type { JSX } from 'preact';
import { titleOf } from '../../core/document/doc.ts';
import { CANVASES, PENS, PIN_MODES, readOptions } from '../../core/document/options.ts';
import { type Color, mix } from '../../core/drawing/color.ts';
import type { ColorName } from '../../core/drawing/theme.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import { Bar } from '../ui/buttons.tsx';
import { Choice, Stepper, TextField, Toggle } from '../ui/fields.tsx';
import { OtherColor, Swatches } from '../ui/swatches.tsx';
import { GridChoices } from './grid-choices.tsx';
import { setOptions } from './set-options.ts';

interface SettingsTabDeps {
  model: Model;
  host: Host;
  camera: Camera;
  edits: Edits;
  notices: Notices;
  locale: Locale;
}

const RESTRICTIONS = [
  'noCopyPaste',
  'noUndoRedo',
  'noPinchPan',
  'noDeleting',
  'noRotating',
  'noSnapping',
  'noTotal',
  'noAudio',
  'noMusic',
] as const;
type Flag =
  | (typeof RESTRICTIONS)[number]
  | 'altColors'
  | 'mergeTiles'
  | 'noLabels'
  | 'largeUI'
  | 'highContrast'
  | 'refitAfterFullscreen';
type Size = 'canvasX' | 'canvasY' | 'algebraXSize' | 'algebraYSize';

/**
 * Returns the background for a swatch. Bright colours become pale paper, and grey stays dark like a
 * blackboard.
 */
const paperOf = (color: Color, name: ColorName): Color =>
  name === 'grey' ? color : mix(color, '#ffffff', 0.88);

export default function SettingsTab({
  deps,
  buttons,
}: {
  deps: SettingsTabDeps;
  buttons: JSX.Element;
}): JSX.Element {
  const { locale, model, edits, camera, notices, host } = deps;
  const { t } = locale;
  // Reading this signal renders the component again when the options change.
  model.env.value;
  // The options come from the document, because the scene leaves out the restrictions for an author.
  const options = readOptions(model.scene.doc.options);
  const props = (
    name: Flag | Size | 'canvas' | 'pens' | 'pinActions',
  ): { label: string; attributes: Record<string, string>; set(value: unknown): void } => ({
    label: t(`option.${name}`),
    attributes: { 'data-option': name },
    set(value) {
      setOptions(edits, { [name]: value || undefined }).then(() => {
        if (name.startsWith('canvas')) camera.frame();
      });
    },
  });
  const toggle = (name: Flag): JSX.Element => <Toggle key={name} {...props(name)} value={options[name]} />;
  const size = (name: Size, min: number, max: number, step: number): JSX.Element => (
    <Stepper
      locale={locale}
      notices={notices}
      {...props(name)}
      value={options[name]}
      min={min}
      max={max}
      step={step}
    />
  );
  const background = {
    deps,
    value: options.background,
    choose(color: string | undefined): void {
      setOptions(edits, { background: color });
    },
  };

  return (
    <div class="settings-tab">
      <header>
        <h1>{t('settings.customise')}</h1>
        {buttons}
      </header>
      <div class="settings menu">
        <TextField
          label={t('option.title')}
          value={titleOf(model.scene.doc)}
          set={(title) => setOptions(edits, { title: title.trim() })}
          attributes={{ 'data-option': 'title' }}
        />
        <h2>{t('option.grid')}</h2>
        <Bar class="choices" label={t('option.grid')}>
          <GridChoices deps={deps} />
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
        {host.config.value.authoring && [
          <h2 key="title">{t('settings.learners')}</h2>,
          <Choice
            key="pens"
            {...props('pens')}
            value={options.pens}
            options={PENS.map((kind) => [kind, t(`pens.${kind}`)])}
          />,
          <Choice
            key="pin"
            {...props('pinActions')}
            value={options.pinActions}
            options={PIN_MODES.map((mode) => [mode, t(`pin.${mode}`)])}
          />,
          toggle('refitAfterFullscreen'),
          ...RESTRICTIONS.map(toggle),
        ]}
      </div>
    </div>
  );
}
