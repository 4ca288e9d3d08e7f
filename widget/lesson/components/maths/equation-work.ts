// What an equation keeps in the saved work, besides its answer.
import { isFields } from '../../../../core/base/json.ts';
import type { Equation } from '../../../../core/lesson/components/maths/equation.ts';
import { judgeEquation } from '../../../../core/lesson/components/maths/equation-marking.ts';
import type { StepModel } from '../../step-model.ts';

export interface Work {
  /** The true lines of working so far. */
  lines: string[];
  /** The number of wrong answers, which chooses the hint. */
  mistakes: number;
}

export const MAX_LINES = 8;

export function workOn({ goal }: Equation, model: StepModel): Work {
  const saved = model.get('components', goal);
  const { lines, mistakes } = isFields(saved) ? saved : { lines: [], mistakes: 0 };
  return {
    lines: Array.isArray(lines) ? lines.slice(-MAX_LINES).filter((line) => typeof line === 'string') : [],
    mistakes: typeof mistakes === 'number' && Number.isSafeInteger(mistakes) ? Math.max(0, mistakes) : 0,
  };
}

/** The author may have changed the question since a line was saved, so each is marked again. */
export const trueLines = (equation: Equation, lines: string[], { reader }: StepModel): string[] =>
  lines.filter((line) => judgeEquation(equation, line, reader.locale).verdict === 'working');
