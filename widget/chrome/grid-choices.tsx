import type { JSX } from 'preact';
import { GRIDS, type Grid } from '../../core/document/options.ts';
import { gridShapes } from '../../core/engine/grid.ts';
import { box } from '../../core/geometry/box.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { Edits } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import { IconButton } from '../ui/buttons.tsx';
import { drawInto } from '../ui/drawing.ts';
import { setOptions } from './set-options.ts';

interface GridChoicesDeps {
  model: Model;
  edits: Edits;
  locale: Locale;
}

const SAMPLE = box(-37, -37, 74, 74);
const SAMPLE_SIDE_PX = 36;

export function GridChoices({ deps }: { deps: GridChoicesDeps }): JSX.Element {
  const { model, locale, edits } = deps;
  const { theme, options } = model.env.value;
  const draw =
    (grid: Grid) =>
    (canvas: HTMLCanvasElement | null): void => {
      const shapes = gridShapes(grid, SAMPLE, SAMPLE_SIDE_PX / 74, {
        ...theme,
        ink: getComputedStyle(document.body).getPropertyValue('--text').trim(),
      });
      // The grid is faint by design, so a small sample is painted three times to make it visible.
      if (canvas) drawInto(canvas, SAMPLE_SIDE_PX, SAMPLE_SIDE_PX, SAMPLE, [...shapes, ...shapes, ...shapes]);
    };
  return (
    <>
      {GRIDS.map((grid) => (
        <IconButton
          key={grid}
          label={locale.t(`grid.${grid}`)}
          data-grid={grid}
          aria-pressed={options.grid === grid}
          onClick={() => setOptions(edits, { grid })}
        >
          <canvas class="grid-sample" ref={draw(grid)} />
        </IconButton>
      ))}
    </>
  );
}
