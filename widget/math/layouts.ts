// The keys of the virtual keyboard. Four rows of at most eight keys fit a phone and leave room for the field.
import type { VirtualKeyboardKeycap } from 'mathlive';
import type { Locale, MessageKey } from '../../core/locales/locale.ts';
import { MIXED_NUMBER_KEY } from './brackets.ts';
import { macroOf } from './connectives.ts';

type Key = Partial<VirtualKeyboardKeycap>;

export const LAYOUTS = ['numbers', 'algebra', 'functions', 'sets', 'letters'] as const;
export type LayoutName = (typeof LAYOUTS)[number];

/** The rows of each layout. A key is either a name that `keyOf` knows, or the one character that it types. */
const ROWS: Record<LayoutName, string[]> = {
  numbers: [
    '7 8 9 div fraction mixed percent recurring',
    '4 5 6 times ( ) blank :',
    '1 2 3 minus less greater degrees erase',
    '0 point equals plus pi ellipsis left right',
  ],
  algebra: [
    'x y 7 8 9 fraction square power',
    'a b 4 5 6 times sqrt absolute',
    '( ) 1 2 3 minus comma erase',
    'less greater 0 point equals plus left right',
  ],
  functions: [
    'sin cos tan ln log pi e i',
    'arcsin arccos arctan root subscript degrees factorial theta',
    'sum integral matrix addRow addColumn text infinity erase',
    'atMost atLeast unequal about plusMinus div left right',
  ],
  sets: [
    '{ } 7 8 9 or and union',
    '[ ] 4 5 6 x plusMinus infinity',
    '( ) 1 2 3 minus comma erase',
    'less greater 0 point equals fraction left right',
  ],
  letters: [
    'a b c d e f g h',
    'i j k l m n o p',
    'q r s t u v w erase',
    'shift x y z space equals left right',
  ],
};

/**
 * The label, face and inserted LaTeX of each sign. `#@` is what precedes the caret, `#0` the selection, and
 * `#?` a placeholder.
 */
const SIGNS: Record<string, [label: MessageKey, face: string, insert?: string]> = {
  plus: ['speech.plus', '+'],
  minus: ['speech.minus', '-'],
  times: ['speech.times', '\\times'],
  div: ['speech.dividedBy', '\\div'],
  plusMinus: ['speech.plusMinus', '\\pm'],
  equals: ['speech.equals', '='],
  less: ['speech.less', '<'],
  greater: ['speech.greater', '>'],
  atMost: ['speech.atMost', '\\le'],
  atLeast: ['speech.atLeast', '\\ge'],
  unequal: ['speech.unequal', '\\ne'],
  about: ['speech.about', '\\approx'],
  blank: ['speech.blank', '\\square'],
  factorial: ['speech.factorial', '!'],
  percent: ['keyboard.percent', '\\%'],
  pi: ['keyboard.pi', '\\pi'],
  theta: ['keyboard.theta', '\\theta'],
  infinity: ['keyboard.infinity', '\\infty'],
  union: ['keyboard.union', '\\cup'],
  ellipsis: ['keyboard.ellipsis', '\\ldots'],
  recurring: ['keyboard.recurring', '\\overline\\square', '\\overline{#0}'],
  square: ['keyboard.square', '\\square^2', '^2'],
  power: ['keyboard.power', '\\square^n', '^{#?}'],
  subscript: ['keyboard.subscript', '\\square_n', '_{#?}'],
  degrees: ['keyboard.degrees', '\\square^\\circ', '\\degree'],
  sqrt: ['keyboard.sqrt', '\\sqrt\\square', '\\sqrt{#0}'],
  root: ['keyboard.root', '\\sqrt[n]\\square', '\\sqrt[#?]{#0}'],
  absolute: ['keyboard.absolute', '|\\square|', '\\left|#0\\right|'],
  sum: ['speech.sum', '\\textstyle\\sum', '\\sum_{#?}^{#?}'],
  integral: ['speech.integral', '\\textstyle\\int', '\\int_{#?}^{#?}'],
  matrix: ['keyboard.matrix', '[{:}\\,{:}]', '\\begin{pmatrix}#?&#?\\\\#?&#?\\end{pmatrix}'],
};

/** Returns a command that MathLive does nothing for, and that carries a character for the field's own typist. */
const typing = (text: string): NonNullable<Key['command']> => ['typedText', '', { focus: true, text }];

/** Returns the character that a key's command carries, if there is one. */
export const screenKeyText = ([, , options]: unknown[]): string | undefined =>
  (options as { text?: string } | undefined)?.text;

const COMMANDS: Record<string, [label: MessageKey, key: Key]> = {
  left: ['keyboard.left', { latex: '\\leftarrow', command: 'moveToPreviousChar', class: 'action' }],
  right: ['keyboard.right', { latex: '\\rightarrow', command: 'moveToNextChar', class: 'action' }],
  erase: ['keyboard.backspace', { key: '[backspace]', width: 1, shift: '' }],
  shift: ['keyboard.capitals', { key: '[shift]', width: 1 }],
  space: ['key.space', { command: typing(' '), label: '␣' }],
  fraction: ['keyboard.fraction', { command: typing('/'), latex: '\\tfrac\\square\\square' }],
  mixed: ['keyboard.mixed', { command: typing(MIXED_NUMBER_KEY), latex: '\\square\\tfrac\\square\\square' }],
  text: ['keyboard.text', { label: '“ ”', command: ['switchMode', 'text'] }],
  addRow: ['keyboard.addRow', { latex: '{+}{\\downarrow}', command: 'addRowAfter', class: 'small' }],
  addColumn: ['keyboard.addColumn', { latex: '{+}{\\to}', command: 'addColumnAfter', class: 'small' }],
};

const typed = (key: string): Key => ({
  command: typing(key),
  latex: key.replace(/[{}]/, '\\$&'),
  tooltip: key,
});

function keyOf(name: string, { t, decimalMark }: Locale): Key {
  const sign = SIGNS[name];
  const command = COMMANDS[name];
  if (sign) return { tooltip: t(sign[0]), latex: sign[1], insert: sign[2] ?? sign[1] };
  if (command) return { tooltip: t(command[0]), ...command[1] };
  if (name === 'and' || name === 'or')
    return {
      label: t(`speech.${name}`),
      tooltip: t(`speech.${name}`),
      insert: macroOf(name),
      class: 'tiny word',
    };
  if (name === 'comma') return typed(decimalMark === ',' ? ';' : ',');
  if (name === 'point')
    return {
      label: decimalMark,
      command: typing(decimalMark),
      tooltip: t('keyboard.decimal'),
      class: 'digit',
    };
  if (/^\d$/.test(name)) return { ...typed(name), class: 'digit' };
  if (name.length === 1) return { ...typed(name), shift: typed(name.toUpperCase()), class: 'hide-shift' };
  const inverted = /^arc(.+)/.exec(name)?.[1];
  return {
    tooltip: name,
    latex: inverted ? `\\${inverted}^{-1}` : `\\${name}`,
    insert: `\\${name}\\left(#0\\right)`,
    class: inverted ? 'tiny' : 'small',
  };
}

export function rowsOf(layout: LayoutName, locale: Locale): Key[][] {
  return ROWS[layout].map((row) => row.split(' ').map((name) => keyOf(name, locale)));
}
