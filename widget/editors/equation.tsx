import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { point } from '../../core/geometry/point.ts';
import { fontSizeOf } from '../../core/text/measure.ts';
import { type Equation, MATH_SCALE } from '../../core/tiles/equations/equation.ts';
import { MathPanel } from '../math/panel.tsx';
import type { EditorProps } from './index.ts';

export default function EquationEditor({ pad, node, change, close }: EditorProps): JSX.Element {
  const { id, tile, state, bounds } = node as unknown as Equation;
  const { model } = pad;
  useLayoutEffect(() => model.select(model.selection.peek().filter((other) => other === id)), []);
  return (
    <MathPanel
      pad={pad}
      label={pad.locale.t('tool.equation')}
      initial={state.parsed?.notation ?? tile.expr}
      at={point(bounds.minX, bounds.minY)}
      size={fontSizeOf(tile.fontSize) * MATH_SCALE}
      color={pad.scene.env.theme.textColor(tile.color)}
      change={(expr) => change({ expr }, !expr)}
      close={() => {
        close();
        // What to do with it next is in its action bar.
        model.select([id]);
      }}
    />
  );
}
