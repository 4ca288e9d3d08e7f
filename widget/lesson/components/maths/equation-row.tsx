import { Fragment, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { equationsIn } from '../../../../core/lesson/components/maths/equation.ts';
import { displayOf } from '../../../../core/lesson/components/maths/equation-display.ts';
import type { LessonNode, Part } from '../../../../core/lesson/tree.ts';
import { drawNodes, type Props } from '../../nodes.tsx';
import { trueLines, workOn } from './equation-work.ts';

/** Copies a row with a line of working in the place of its equation. Its other inputs are not copied. */
function rowWith(node: LessonNode, equation: Part<'equation'>, line: LessonNode[]): LessonNode[] {
  if (node === equation) return line;
  if (typeof node === 'string' || node.type === 'value' || node.type === 'target') return [node];
  if (node.type === 'reveal') return rowWith(node.child, equation, line);
  if (node.type !== 'element') return 'goal' in node ? [] : [node];
  const { id, ...attributes } = node.attributes;
  return [
    { ...node, attributes, children: node.children.flatMap((child) => rowWith(child, equation, line)) },
  ];
}

/** A row of a system, after a copy of it for each true line of working. */
export function EquationRow({ node: { row }, model }: Props<'equationRow'>): JSX.Element {
  const { decimalMark } = model.reader.locale;
  const saved = equationsIn(row).map((equation) => ({ equation, lines: workOn(equation, model).lines }));
  const working = useMemo(
    () =>
      saved.flatMap(({ equation, lines }) =>
        trueLines(equation, lines, model).flatMap((line) =>
          rowWith(row, equation, displayOf(line, equation, decimalMark)),
        ),
      ),
    [row, JSON.stringify(saved.map(({ lines }) => lines))],
  );
  // The row has a place of its own among the children, so that its field keeps the focus.
  return (
    <>
      <Fragment key="working">{drawNodes(working, model)}</Fragment>
      <Fragment key="row">{drawNodes([row], model)}</Fragment>
    </>
  );
}
