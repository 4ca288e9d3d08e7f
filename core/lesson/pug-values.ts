// The values in Pug: literals, a mixin's arguments, and operators on them. Nothing can be called or assigned.
import { type AnyNode, type Expression, parseExpressionAt } from 'acorn';
import { isFields, own } from '../base/json.ts';

/** Lists and objects are never passed to an operator, so JavaScript never calls their conversion methods. */
export type Value = unknown;
export type Variables = (name: string) => Value;

/** Thrown for anything that would be a program and not a value. */
export class IsScript extends Error {}

/** Throws a `SyntaxError`. */
export function parseValue(source: string): Expression {
  const wrapped = `(${source})`;
  const node = parseExpressionAt(wrapped, 0, { ecmaVersion: 2022, preserveParens: true });
  if (node.end < wrapped.length) throw new SyntaxError('Unexpected token');
  return node;
}

export const asText = (value: Value): string =>
  value === undefined || typeof value === 'object' ? '' : String(value);

// biome-ignore-start lint/suspicious/noDoubleEquals: it is the author's operator
const OPERATORS: Record<string, (a: number, b: number) => Value> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a == b,
  '!=': (a, b) => a != b,
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
};
// biome-ignore-end lint/suspicious/noDoubleEquals: it is the author's operator

function memberOf(value: Value, key: string): Value {
  const isListed = typeof value === 'string' || Array.isArray(value);
  return isListed || isFields(value) ? own(Object(value), key) : undefined;
}

/** `spend` is called with the amount of work done, in characters. */
export function evaluateValue(root: AnyNode, variables: Variables, spend: (work: number) => void): Value {
  function operand(node: AnyNode): number {
    const found = value(node);
    return (found && typeof found === 'object' ? '' : found) as number;
  }

  function compute(node: AnyNode): Value {
    switch (node.type) {
      case 'ParenthesizedExpression':
        return value(node.expression);
      case 'Literal':
        if (node.regex || node.bigint) break;
        return node.value;
      case 'Identifier':
        return variables(node.name);
      case 'TemplateLiteral':
        return node.quasis
          .map(
            (text, i) =>
              (text.value.cooked ?? '') + asText(node.expressions[i] && value(node.expressions[i])),
          )
          .join('');
      case 'ArrayExpression':
        return node.elements.map((element) => element && value(element));
      case 'ObjectExpression':
        return Object.fromEntries(
          node.properties.map((entry) => {
            if (entry.type !== 'Property') throw new IsScript();
            return [keyOf(entry.key, entry.computed), value(entry.value)];
          }),
        );
      case 'MemberExpression':
        return memberOf(value(node.object), keyOf(node.property, node.computed));
      case 'ConditionalExpression':
        return value(value(node.test) ? node.consequent : node.alternate);
      case 'LogicalExpression': {
        const left = value(node.left);
        const decides = { '&&': !left, '||': !!left, '??': left != null }[node.operator];
        return decides ? left : value(node.right);
      }
      case 'UnaryExpression':
        if (node.operator === '!') return !value(node.argument);
        if (node.operator.length > 1 || node.operator === '~') break;
        return Number(operand(node.argument)) * (node.operator === '-' ? -1 : 1);
      case 'BinaryExpression': {
        const apply = OPERATORS[node.operator];
        if (apply) return apply(operand(node.left), operand(node.right));
      }
    }
    throw new IsScript();
  }

  function value(node: AnyNode): Value {
    const result = compute(node);
    spend(typeof result === 'string' ? result.length + 1 : 1);
    return result;
  }

  const keyOf = (key: AnyNode, computed: boolean): string =>
    key.type === 'Identifier' && !computed ? key.name : asText(value(key));

  return value(root);
}
