import { Pipette } from 'lucide-preact';
import type { JSX } from 'preact';
import { type Color, opaque } from '../../core/drawing/color.ts';
import { type ColorName, PALETTE } from '../../core/drawing/theme.ts';
import type { Pad } from '../pad.ts';
import { IconButton, type IconButtonProps } from './buttons.tsx';
import { Popover } from './popover.tsx';

interface ColorProps {
  pad: Pad;
  value: Color | undefined;
  /** `undefined` is the usual colour. */
  choose(color: Color | undefined): void;
  /** What the usual colour looks like, if it is one colour. */
  usual?: Color | undefined;
}

const Dot = ({ color }: { color: Color | undefined }): JSX.Element => (
  <span class={color ? 'swatch' : 'swatch none'} style={{ '--swatch': color }} />
);

const ALL = Object.keys(PALETTE) as ColorName[];

export function Swatches({
  pad,
  value,
  choose,
  usual,
  names = ALL,
  shade = (color) => color,
}: ColorProps & { names?: ColorName[]; shade?(color: Color, name: ColorName): Color }): JSX.Element {
  const { theme } = pad.model.env.value;
  const swatch = (name: ColorName | 'default', color: Color | undefined): JSX.Element => (
    <IconButton
      key={name}
      label={pad.locale.t(`color.${name}`)}
      data-color={name}
      aria-pressed={value === color}
      onClick={() => choose(color)}
    >
      <Dot color={color ?? usual} />
    </IconButton>
  );
  return (
    <>{[swatch('default', undefined), ...names.map((name) => swatch(name, shade(theme[name], name)))]}</>
  );
}

export function OtherColor({ pad, value, choose }: ColorProps): JSX.Element {
  const label = pad.locale.t('color.other');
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

export function ColorButton({
  pad,
  value,
  choose,
  usual,
  ...button
}: ColorProps & Omit<IconButtonProps, 'value'>): JSX.Element {
  const panel = (close: () => void): JSX.Element => {
    const props: ColorProps = {
      pad,
      value,
      usual,
      choose(color) {
        close();
        choose(color);
      },
    };
    return (
      <>
        <Swatches {...props} />
        <OtherColor {...props} />
      </>
    );
  };
  return (
    <Popover {...button} kind="choices" panel={panel}>
      <Dot color={value ?? usual} />
    </Popover>
  );
}
