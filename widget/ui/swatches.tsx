import { Pipette } from 'lucide-preact';
import type { JSX } from 'preact';
import { type Color, faded, opaque } from '../../core/drawing/color.ts';
import { type ColorName, PALETTE } from '../../core/drawing/theme.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { Model } from '../state/model.ts';
import { IconButton, type IconButtonProps } from './buttons.tsx';
import { Popover } from './popover.tsx';

interface SwatchesDeps {
  model: Model;
  locale: Locale;
}

interface ColorProps {
  deps: SwatchesDeps;
  value: Color | undefined;
  /** Receives the chosen colour, or `undefined` for the default. */
  choose(color: Color | undefined): void;
  /** How the default colour looks, if it is a single colour. */
  defaultColor?: Color | undefined;
}

const Dot = ({ color }: { color: Color | undefined }): JSX.Element => (
  <span class={color ? 'swatch' : 'swatch none'} style={{ '--swatch': color }} />
);

const ALL = Object.keys(PALETTE) as ColorName[];

export function Swatches({
  deps,
  value,
  choose,
  defaultColor,
  names = ALL,
  shade = (color) => color,
}: ColorProps & { names?: ColorName[]; shade?(color: Color, name: ColorName): Color }): JSX.Element {
  const { theme } = deps.model.env.value;
  const swatch = (name: ColorName | 'default', color: Color | undefined): JSX.Element => (
    <IconButton
      key={name}
      label={deps.locale.t(`color.${name}`)}
      data-color={name}
      aria-pressed={value === color}
      onClick={() => choose(color)}
    >
      <Dot color={color ?? defaultColor} />
    </IconButton>
  );
  return (
    <>{[swatch('default', undefined), ...names.map((name) => swatch(name, shade(theme[name], name)))]}</>
  );
}

export function OtherColor({ deps, value, choose }: ColorProps): JSX.Element {
  const label = deps.locale.t('color.other');
  return (
    <label class="icon-button other-color" data-tip={label}>
      <Pipette aria-hidden />
      <input
        type="color"
        aria-label={label}
        value={opaque(value ?? '#808080')}
        onChange={(event) => choose(event.currentTarget.value)}
      />
    </label>
  );
}

const OPACITIES = [1, 0.75, 0.5, 0.25];

/** Shows the present colour at several opacities. */
function Opacities({ deps: { locale }, value, choose, defaultColor }: ColorProps): JSX.Element | null {
  const color = value ?? defaultColor;
  if (!color) return null;
  function swatch(opacity: number, base: Color): JSX.Element {
    const result = opacity < 1 ? faded(base, opacity) : base;
    return (
      <IconButton
        key={opacity}
        class="icon-button opacity"
        label={locale.t('color.opacity', { percent: locale.percent(opacity) })}
        data-opacity={100 * opacity}
        aria-pressed={result === color}
        onClick={() => choose(result)}
      >
        <Dot color={result} />
      </IconButton>
    );
  }
  return <>{OPACITIES.map((opacity) => swatch(opacity, opaque(color)))}</>;
}

/** `naturalColor` is the main colour of a tile that has none chosen. It is the one that the opacities start from. */
export function ColorButton({
  deps,
  value,
  choose,
  defaultColor,
  naturalColor,
  ...button
}: ColorProps & { naturalColor?: Color | undefined } & Omit<IconButtonProps, 'value'>): JSX.Element {
  const panel = (close: () => void): JSX.Element => {
    const props: ColorProps = {
      deps,
      value,
      defaultColor,
      choose(color) {
        close();
        choose(color);
      },
    };
    return (
      <>
        <Swatches {...props} />
        <OtherColor {...props} />
        <Opacities {...props} defaultColor={defaultColor ?? naturalColor} />
      </>
    );
  };
  return (
    <Popover {...button} kind="choices" panel={panel}>
      <Dot color={value ?? defaultColor} />
    </Popover>
  );
}
