import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { point } from '../../core/geometry/point.ts';
import { fontSizeOf } from '../../core/text/measure.ts';
import { type Equation, MATH_SCALE } from '../../core/tiles/equations/equation.ts';
import { MathPanel } from '../math/panel.tsx';
import type { EditorProps } from './editor.ts';

export default function EquationEditor({ deps, node, change, close }: EditorProps): JSX.Element {
  const { model, locale } = deps;
  const { id, tile, state, bounds } = node as unknown as Equation;
  useLayoutEffect(() => model.select(model.selection.peek().filter((other) => other === id)), []);
  return (
    <MathPanel
      deps={deps}
      label={locale.t('tool.equation')}
      initial={state.parsed?.notation ?? tile.expr}
      at={point(bounds.minX, bounds.minY)}
      size={fontSizeOf(tile.fontSize) * MATH_SCALE}
      color={model.scene.env.theme.textColor(tile.color)}
      change={(expr) => change({ expr }, !expr)}
      close={() => {
        close();
        // Selecting the equation shows its action bar, which offers the next steps.
        model.select([id]);
      }}
    />
  );
}
