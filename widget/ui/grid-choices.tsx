import type { JSX } from 'preact';
import type { Fields } from '../../core/base/json.ts';
import { OPTIONS } from '../../core/document/change.ts';
import { GRIDS, type Grid } from '../../core/document/options.ts';
import { gridShapes } from '../../core/engine/grid.ts';
import { box } from '../../core/geometry/box.ts';
import type { Pad } from '../pad.ts';
import { IconButton } from './buttons.tsx';
import { drawInto } from './drawing.ts';

export const setOptions = (pad: Pad, options: Fields): Promise<unknown> =>
  pad.perform((edit) => edit.update(OPTIONS, options));

const SAMPLE = box(-37, -37, 74, 74);
/** In px. */
const SIDE = 36;

export function GridChoices({ pad }: { pad: Pad }): JSX.Element {
  const { theme, options } = pad.model.env.value;
  const draw =
    (grid: Grid) =>
    (canvas: HTMLCanvasElement | null): void => {
      const shapes = gridShapes(grid, SAMPLE, SIDE / 74, {
        ...theme,
        ink: getComputedStyle(document.body).getPropertyValue('--text').trim(),
      });
      // The grid is faint by design, and a small sample of it needs to be less so.
      if (canvas) drawInto(canvas, SIDE, SIDE, SAMPLE, [...shapes, ...shapes, ...shapes]);
    };
  return (
    <>
      {GRIDS.map((grid) => (
        <IconButton
          key={grid}
          label={pad.locale.t(`grid.${grid}`)}
          data-grid={grid}
          aria-pressed={options.grid === grid}
          onClick={() => setOptions(pad, { grid })}
        >
          <canvas class="grid-sample" ref={draw(grid)} />
        </IconButton>
      ))}
    </>
  );
}
