// Reads the structure of an answer from notation: its lists, statements, sets, intervals and ratios.

import { own } from '../../base/json.ts';
import { attempt, MathError } from '../errors/error.ts';
import { named, op, RELATIONS } from '../expression.ts';
import { type Mark, nameOf, type Row, splitAt, symbol } from '../notation/notation.ts';
import { variableOf } from '../parse.ts';
import { type Answer, assignmentOf, type Compound, type Relation, type Value } from './answer.ts';
import { isPlusMinus, readValue, type ValueOptions } from './read-value.ts';

export interface AnswerOptions extends ValueOptions {
  /** Reads a colon as a ratio, and not as a division. */
  ratios: boolean;
}

/** With more signs than this, `±` gives too many values for a blank. */
const MAX_INDEPENDENT_SIGNS = 3;

const bareValue = (expr: Value['expr']): Value => ({ kind: 'value', expr, written: [], units: [] });
const REAL_LINE: Answer = {
  kind: 'tuple',
  brackets: '()',
  items: [bareValue(op('Negate', named('oo'))), bareValue(named('oo'))],
};

const split = (row: Row, ...names: string[]): Row[] => splitAt(row, (mark) => names.includes(nameOf(mark)));
const itemsOf = (row: Row): Row[] => split(row, ',', ';');
const isStatement = ({ kind }: Answer): boolean => ['relation', 'member', 'and', 'list'].includes(kind);

/** Replaces marks at any depth. */
function mapMarks(row: Row, change: (mark: Mark) => Mark): Row {
  const inner = (part: Row): Row => mapMarks(part, change);
  return row.map((mark): Mark => {
    if (mark.type === 'fraction') return { ...mark, top: inner(mark.top), bottom: inner(mark.bottom) };
    if (mark.type === 'script') {
      const base = mark.base && inner([mark.base])[0];
      return { ...mark, base, ...(mark.sup && { sup: inner(mark.sup) }) };
    }
    return 'body' in mark ? { ...mark, body: inner(mark.body) } : change(mark);
  });
}

/** Returns the row once for each choice of its `±` signs. If it has a `∓`, all the signs change together. */
function signChoices(row: Row): Row[] {
  const signs: string[] = [];
  mapMarks(row, (mark) => {
    if (isPlusMinus(mark)) signs.push(nameOf(mark));
    return mark;
  });
  const areLinked = signs.includes('-+');
  if (!signs.length || (!areLinked && signs.length > MAX_INDEPENDENT_SIGNS)) return [];
  return Array.from({ length: areLinked ? 2 : 2 ** signs.length }, (_, choice) => {
    let index = 0;
    return mapMarks(row, (mark) => {
      if (!isPlusMinus(mark)) return mark;
      const bit = (choice >> (areLinked ? 0 : index++)) & 1;
      return symbol(nameOf(mark).charAt(bit));
    });
  });
}

/** Joins parts, and takes in the items of any part that is joined in the same way. */
function joined(kind: Compound['kind'], parts: readonly Answer[]): Answer {
  const items = parts.flatMap((part) => (part.kind === kind ? part.items : [part]));
  return items.length === 1 && items[0] ? items[0] : { kind, items };
}

class Reader {
  private readonly options: AnswerOptions;

  constructor(options: AnswerOptions) {
    this.options = options;
  }

  alternatives(row: Row): Answer {
    const parts = split(row, 'or', 'vv').map((part) => this.list(part));
    if (parts.length === 1) return joined('or', parts);
    // In `1, 2 or 3`, the comma means "or" too.
    const items = parts.flatMap((part) => (part.kind === 'tuple' && !part.brackets ? part.items : [part]));
    return joined('or', items);
  }

  private list(row: Row): Answer {
    const items = itemsOf(row).map((part) => this.conjunction(part));
    if (items.length === 1) return joined('list', items);
    const flat = items.flatMap((item) => (item.kind === 'or' ? item.items : [item]));
    const names = new Set(flat.filter(isStatement).map((item) => assignmentOf(item)?.name));
    if (!names.size && flat.length === items.length) return { kind: 'tuple', brackets: '', items };
    // `x=1, x=2`, `x=1, 2` and `±1, 2` all list the values of one unknown.
    return names.size < 2 && !names.has(undefined) ? joined('or', flat) : joined('list', items);
  }

  private conjunction(row: Row): Answer {
    return joined(
      'and',
      split(row, 'and', '^^').map((part) => this.withBothSigns(part)),
    );
  }

  private withBothSigns(row: Row): Answer {
    const answer = attempt(() => this.statement(row));
    if (!(answer instanceof MathError)) return answer;
    const choices = signChoices(row).map((choice) => this.statement(choice));
    const [first] = choices;
    if (!first) throw answer;
    return joined(first.kind === 'relation' && first.op === 'NotEqual' ? 'and' : 'or', choices);
  }

  private statement(row: Row): Answer {
    const name = variableOf(row[0]);
    if (name && nameOf(row[1]) === 'in') return { kind: 'member', name, of: this.term(row.slice(2)) };
    const relations = row.flatMap((mark) => own(RELATIONS, nameOf(mark)) ?? []);
    const sides = split(row, ...Object.keys(RELATIONS)).map((side) => this.term(side));
    const links = relations.flatMap((relation, index): Relation[] => {
      const [left, right] = sides.slice(index) as [Answer, Answer];
      const link: Relation = { kind: 'relation', op: relation, left, right };
      // `(x, y) = (2, 3)` is one equation for each coordinate.
      if (relation !== 'Equal' || left.kind !== 'tuple' || right.kind !== 'tuple') return [link];
      if (left.items.length !== right.items.length) return [link];
      return left.items.map((item, i) => ({ ...link, left: item, right: right.items[i] as Answer }));
    });
    return joined('and', links.length ? links : sides);
  }

  private term(row: Row): Answer {
    const operators = [
      ['union', split(row, 'uu')],
      ['difference', split(row, '\\')],
      ['ratio', this.options.ratios ? split(row, ':') : []],
    ] as const;
    for (const [kind, parts] of operators) {
      if (parts.length > 1) return { kind, items: parts.map((part) => this.term(part)) };
    }
    const [first, second] = row;
    const enclosed = row.length === 1 && first && this.enclosed(first);
    if (enclosed) return enclosed;
    // `A(2, 3)` names a point.
    const name = row.length === 2 ? variableOf(first) : undefined;
    const point = name && !this.options.isFunction(name) && second && this.enclosed(second);
    if (point && point.kind === 'tuple')
      return { kind: 'relation', op: 'Equal', left: bareValue(named(name)), right: point };
    return readValue(row, this.options);
  }

  /** Reads a mark that is a whole set, tuple or statement. Returns `undefined` for any other. */
  private enclosed(mark: Mark): Answer | undefined {
    if (nameOf(mark) === 'O/') return { kind: 'set', items: [] };
    if (nameOf(mark) === 'RR') return REAL_LINE;
    const tuple = (brackets: string, rows: readonly Row[]): Answer => ({
      kind: 'tuple',
      brackets,
      items: rows.map((item) => this.term(item)),
    });
    if (mark.type === 'table') {
      const isColumn = mark.rows.every((cells) => cells.length === 1);
      if (isColumn) return tuple('()', mark.rows.flat());
      return { kind: 'tuple', brackets: '()', items: mark.rows.map((cells) => tuple('()', cells)) };
    }
    if (mark.type !== 'fence' || !'([{'.includes(mark.open || '|')) return undefined;
    const brackets = mark.open + mark.close;
    if (brackets === '{}') return this.set(mark.body);
    const isLogic = mark.body.some((inner) => own(RELATIONS, nameOf(inner)));
    if (isLogic) return this.alternatives(mark.body);
    const items = itemsOf(mark.body);
    return items.length > 1 ? tuple(brackets, items) : undefined;
  }

  private set(body: Row): Answer {
    if (!body.length) return { kind: 'set', items: [] };
    // `{x | x > 2}` means its condition.
    const [, condition] = split(body, '|', ':');
    if (condition && variableOf(body[0])) return this.alternatives(condition);
    const items = itemsOf(body).map((item) => this.withBothSigns(item));
    if (items.some(isStatement)) return this.alternatives(body);
    return { kind: 'set', items: items.flatMap((item) => (item.kind === 'or' ? item.items : [item])) };
  }
}

/** Throws a `MathError` if the notation is incomplete or means nothing. */
export function readAnswer(row: Row, options: AnswerOptions): Answer {
  return new Reader(options).alternatives(row);
}
