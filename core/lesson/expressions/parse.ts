// Reads the expressions of a step: the pad's construction language, with conditions, text and lists as
// JavaScript spells them. The result is a tree of plain data, and nothing is ever run as script.
import type { AnyNode } from 'acorn';
import { MAX_DEPTH } from '../../base/limits.ts';
import { parseConstruction } from '../../geometry/construction/parse.ts';
import { parseValue } from '../pug-values.ts';

/** As in a construction, operators, members (`.x`) and indices (`[]`) are calls. So are `?` and `list`. */
export type Term =
  | { type: 'number'; value: number }
  | { type: 'literal'; value: string | boolean }
  | { type: 'name'; name: string }
  | { type: 'call'; name: string; args: Term[] };

const MAX_SOURCE_CHARS = 1000;
const SIGNS: Record<string, string> = { '×': '*', '·': '*', '÷': '/', '−': '-', '–': '-', '^': '**' };
const SYNONYMS: Record<string, string> = { '**': '^', '===': '==', '!==': '!=' };
const NAMESPACE = /^(Math|Point|Polygon|Rectangle|Segment|Line)$/;
const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['π', Math.PI],
  ['Math.PI', Math.PI],
  ['Math.E', Math.E],
  ['Math.SQRT2', Math.SQRT2],
]);

const call = (name: string, ...args: Term[]): Term => ({ type: 'call', name, args });

function termOf(node: AnyNode | null, depth: number): Term {
  const inner = (part: AnyNode | null): Term => termOf(part, depth + 1);
  if (depth > MAX_DEPTH) throw new SyntaxError();
  switch (node?.type) {
    case 'ParenthesizedExpression':
      return inner(node.expression);
    case 'Identifier':
      return { type: 'name', name: node.name };
    case 'Literal': {
      const { value } = node;
      if (typeof value === 'number') return { type: 'number', value };
      if (typeof value === 'string' || typeof value === 'boolean') return { type: 'literal', value };
      break;
    }
    case 'ArrayExpression':
      return call('list', ...node.elements.map(inner));
    case 'ConditionalExpression':
      return call('?', inner(node.test), inner(node.consequent), inner(node.alternate));
    case 'BinaryExpression':
    case 'LogicalExpression':
      return call(SYNONYMS[node.operator] ?? node.operator, inner(node.left), inner(node.right));
    case 'UnaryExpression':
      if (node.operator === '!') return call('!', inner(node.argument));
      if (!/^[+-]$/.test(node.operator)) break;
      return call(node.operator, { type: 'number', value: 0 }, inner(node.argument));
    case 'MemberExpression':
      if (node.computed) return call('[]', inner(node.object), inner(node.property));
      if (node.property.type === 'Identifier') return call(`.${node.property.name}`, inner(node.object));
      break;
    case 'NewExpression':
    case 'CallExpression': {
      const callee = inner(node.callee);
      const args = node.arguments.map(inner);
      if (callee.type === 'name') return call(callee.name, ...args);
      if (callee.type === 'call' && callee.name.startsWith('.'))
        return call(callee.name, ...callee.args, ...args);
    }
  }
  throw new SyntaxError();
}

/** Makes one name of `Math.sqrt` or `Polygon.regular`, and a number of each constant. */
function resolved(term: Term): Term {
  const constant = (name: string, otherwise: Term): Term => {
    const value = CONSTANTS.get(name);
    return value === undefined ? otherwise : { type: 'number', value };
  };
  if (term.type === 'name') return constant(term.name, term);
  if (term.type !== 'call') return term;
  const [first, ...rest] = term.args.map(resolved);
  if (first?.type !== 'name' || !NAMESPACE.test(first.name) || !term.name.startsWith('.'))
    return call(term.name, ...(first ? [first, ...rest] : []));
  const name = first.name + term.name;
  return constant(name, call(name === 'Math.log' ? 'ln' : name.replace('Math.', ''), ...rest));
}

/** Returns `undefined` for a text that is not an expression. */
export function readTerm(written: string): Term | undefined {
  if (written.length > MAX_SOURCE_CHARS) return undefined;
  const source = written.replace(/(['"]).*?\1|[×·÷−–^]/g, (sign) => SIGNS[sign] ?? sign);
  try {
    return resolved(parseConstruction(source.replaceAll('**', '^')));
  } catch {
    try {
      return resolved(termOf(parseValue(source), 0));
    } catch {
      return undefined;
    }
  }
}

/** Returns a term and all the terms inside it. */
export const termsIn = (term: Term): Term[] =>
  term.type === 'call' ? [term, ...term.args.flatMap(termsIn)] : [term];
