// What a learner types into a blank is what is stored, on any keyboard.
import { expect, test } from 'vitest';
import { blank } from '../support/activities.ts';
import { openPad } from '../support/browser.ts';

const IN_BLANK = { x: 350, y: 75 };
const ALT = 1;
const CONTROL = 2;
const SHIFT = 8;

function openBlank(settings = {}, solution = '1') {
  const tiles = { b: blank(solution, { x: 300, y: 50 }) };
  return openPad({ tiles }, { view: [0, 0, 1], size: [900, 600], ...settings });
}

/** Replaces the blank's answer with what `input` enters, and returns what is stored. */
async function answer(pad, input) {
  await pad.click(IN_BLANK);
  await pad.page.keyboard.press('ControlOrMeta+a');
  await input();
  await pad.page.keyboard.press('Enter');
  return (await pad.tiles()).b.submitted;
}

/** Types each text, and expects what follows it to be stored, or else the text itself. */
async function expectStored(pad, cases, { reopens = false } = {}) {
  const { keyboard } = pad.page;
  for (const [text, stored = text] of cases) {
    expect(await answer(pad, () => keyboard.type(text)), text).toBe(stored);
    if (!reopens) continue;
    // A change that is undone makes the field store what it shows.
    const edit = async () => {
      for (const key of ['End', '+', 'Backspace']) await keyboard.press(key);
    };
    expect(await answer(pad, edit), `${text}, reopened`).toBe(stored);
  }
}

/** Returns functions that send what a layout or an input method does. */
async function inputOf({ page }) {
  const session = await page.context().newCDPSession(page);
  async function key(key, code, modifiers = 0, text = key) {
    await session.send('Input.dispatchKeyEvent', { type: 'keyDown', key, code, modifiers, text });
    await session.send('Input.dispatchKeyEvent', { type: 'keyUp', key, code, modifiers });
  }
  async function compose(shown, text = shown) {
    await session.send('Input.imeSetComposition', { text: shown, selectionStart: 1, selectionEnd: 1 });
    await session.send('Input.insertText', { text });
  }
  return { key, compose, dead: (text) => key('Dead', 'BracketLeft', 0, '').then(() => compose('^', text)) };
}

test('each kind of answer is stored as it was typed, and opens again unchanged', async () => {
  const cases = [
    ['|x-3|', 'abs(x-3)'],
    ['|x|+1', 'abs(x)+1'],
    ['2|x-1|+3', '2abs(x-1)+3'],
    ['3+-sqrt(3)'],
    ['3+sqrt(3) or 3-sqrt(3)'],
    ['x=-5, x=5'],
    ['x=1/2 or x=2'],
    ['x>1 and x<3'],
    ['cos(x)cos(y)-sin(x)sin(y)', 'cos(x) cos(y)-sin(x) sin(y)'],
    ['(n+1)*n!'],
    ['1/2+1/3'],
    ['y=1/2x+3', 'y=1/2 x+3'],
    ['2^2x3x5', '2^2 xx 3 xx 5'],
    ['x/2-3x^2y', 'x/2-3x^2 y'],
    ['n(n+1)/2', '(n(n+1))/2'],
    ['x y=2', 'xy=2'],
    ['{2,1}', '{2, 1}'],
    ['{1, 4/2}'],
    ['(2,6/2)', '(2, 6/2)'],
    ['[1, 6/2]'],
    ['[1,3)', '[1, 3)'],
    ['(1,3]', '(1, 3]'],
    ['(2, oo)'],
    ['(-inf,2) U (3,inf)', '(-oo, 2)uu(3, oo)'],
    ['2:3'],
    ['0.5 cm', '0.5cm'],
    ['60 km/h', '(60km)/h'],
    ['5 m^2', '5m^2'],
    ['$5.80'],
    ['€5.80'],
    ['90°'],
    ['1e-3'],
    ['1*10^-3', '1*10^(-3)'],
    ['1 3/4'],
    ['0.333...', '0.333 ...'],
    ['2(x-2)(x+2)'],
  ];
  await expectStored(await openBlank(), cases, { reopens: true });
});

test('brackets, separators and words end what they would in a line of text', async () => {
  await expectStored(await openBlank(), [
    ['sqrt(3)/2+1/(x+1)+2^(n+1)x', 'sqrt(3)/2+1/(x+1)+2^(n+1) x'],
    ['1/(x+1)^2+abs(x)+root(3)(8)', '1/((x+1)^2)+abs(x)+root(3)(8)'],
    ['x^2(x+1)=1+n!/2=x^2/4', 'x^2 (x+1)=1+(n!)/2=x^2/4'],
    ['log_2(8)+sin^2(x)', 'log_2(8)+sin^2(x)'],
    ['||x|-1|+|1/2|+|(x)+1|', 'abs(abs(x)-1)+abs(1/2)+abs((x)+1)'],
    ['1,000/4=1/1,000=(1, 234)', '1000/4=1/1000=(1, 234)'],
    ['[1,3[U]4,oo[', '[1, 3)uu(4, oo)'],
    ['x=1orx=2', 'x=1 or x=2'],
    ['2 order+floor+random', '2o rder+flo o r+ra ndom'],
  ]);
});

test.each([
  [
    'ru',
    [
      ['0,1(6)', '0.1(6)'],
      ['0,(3)', '0.bar(3)'],
      ['(1,5; 2)', '(1.5, 2)'],
      ['x=1/2, 3', 'x=1/2, 3'],
      ['x>1 и x<3 или x=0', 'x>1 and x<3 or x=0'],
    ],
  ],
  ['de', [['P(1,5|-3)', 'P(1.5, -3)']]],
  [
    'es',
    [
      ['x=1 y y=2 o x=3', 'x=1 and y=2 or x=3'],
      ['x y = 2 y + 1', 'xy=2y+1'],
    ],
  ],
])('a pad in %s reads its own words and commas', async (locale, cases) => {
  await expectStored(await openBlank({ locale }), cases, { reopens: true });
});

test('a key acts by its character, whatever its place', async () => {
  const pad = await openBlank();
  const { key, dead } = await inputOf(pad);
  const type = (text) => pad.page.keyboard.type(text);
  const around = (before, press, after) =>
    answer(pad, () =>
      type(before)
        .then(press)
        .then(() => type(after)),
    );
  // These are Russian and Turkish, German, French, and a German keypad.
  expect(await around('0', () => key('.', 'Slash'), '5')).toBe('0.5');
  expect(await around('3', () => key('-', 'Slash'), '1')).toBe('3-1');
  expect(await around('3', () => key('/', 'Digit7', SHIFT), '4')).toBe('3/4');
  expect(await around('x', () => key('<', 'IntlBackslash'), '4')).toBe('x<4');
  expect(await around('', () => key('[', 'Digit8', CONTROL | ALT), '1,2)')).toBe('[1, 2)');
  expect(await around('', () => key('{', 'Digit8', ALT), '1}')).toBe('{1}');
  expect(await around('3', () => key('!', 'Slash'), '')).toBe('3!');
  expect(await around('x', () => key('²', 'Backquote'), 'y')).toBe('x^2 y');
  expect(await around('0', () => key(',', 'NumpadDecimal'), '5')).toBe('0.5');
  // Each system merges a dead key with the next character in its own way.
  expect(await around('2', () => dead('â'), '+1')).toBe('2^a+1');
  expect(await around('2', () => dead('^x'), '')).toBe('2^x');
  expect(await around('2', () => dead('¹'), '0')).toBe('2^10');
  expect(await around('2', () => key('Dead', 'Equal', 0, '').then(() => key('n', 'KeyN', 0, '^n')), '')).toBe(
    '2^n',
  );
});

test('digits of any script make one number, however they arrive', async () => {
  const pad = await openBlank({ permissions: ['clipboard-read', 'clipboard-write'] });
  const { keyboard } = pad.page;
  const { key, compose } = await inputOf(pad);
  async function paste(text) {
    await pad.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await keyboard.press('ControlOrMeta+v');
  }
  async function press(text) {
    for (const char of text) await key(char, 'Digit1');
  }
  for (const enter of [press, compose, (text) => keyboard.insertText(text), paste]) {
    const stored = await answer(pad, () => enter('１').then(() => enter('２．５＋٤٢٫٥+۴۲+४२')));
    expect(stored).toBe('12.5+42.5+42+42');
    await answer(pad, () => keyboard.type('0'));
  }
  expect(await answer(pad, () => keyboard.type('1/').then(() => compose('４２')))).toBe('1/42');
  expect(await answer(pad, () => compose('2').then(() => keyboard.type('+1')))).toBe('2+1');
  expect(await answer(pad, () => paste('(-inf,2) U (3,inf) or x=1'))).toBe('(-oo, 2)uu(3, oo) or x=1');
});

test('an editor that is opened by touch takes a physical keyboard and the on-screen keys', async () => {
  const pad = await openBlank({ touch: true });
  async function tap(layout, ...names) {
    await expect
      .poll(() => pad.find('body').evaluate(() => !!window.mathVirtualKeyboard.connectedMathfieldWindow))
      .toBe(true);
    await pad.use(`[data-layout="${layout}"]`);
    for (const name of names) await pad.find(`#math-keys [aria-label="${name}"]`).tap();
  }
  const interval = ['[', '1', 'fraction', '2', ',', 'infinity', ')', 'union', '{', '0', '}', 'or', 'x'];
  expect(await answer(pad, () => tap('sets', ...interval))).toBe('[1/2, oo)uu{0} or x');
  const recurring = ['0', 'decimal point', 'recurring digits', '3', ':', '9', 'degrees'];
  expect(await answer(pad, () => tap('numbers', ...recurring))).toBe('0.bar(3):9°');
  // The key for a mixed number works before its whole part and after it.
  for (const start of [
    ['mixed number', '2', 'move right'],
    ['2', 'mixed number'],
  ])
    expect(await answer(pad, () => tap('numbers', ...start, '1', 'move right', '3'))).toBe('2 1/3');
  expect(await answer(pad, () => pad.page.keyboard.type('1+2'))).toBe('1+2');
  await pad.tool('equation');
  await pad.click({ x: 200, y: 150 });
  await pad.page.keyboard.type('3+4\n');
  expect(Object.values(await pad.tiles()).at(-1).expr).toBe('3+4');
});

test('keys that are typed while an editor loads reach it in order, and never the canvas', async () => {
  const tiles = { b: blank('1', { x: 300, y: 50 }), w: blank('one', { x: 300, y: 150 }) };
  const pad = await openPad({ tiles }, { view: [0, 0, 1], size: [900, 600], fresh: true });
  const { keyboard, mouse } = pad.page;
  /** The driver's own methods would wait for the code that is held back. */
  async function typeWhileLoading(place, keys, tool = undefined) {
    const { x, y } = await pad.locate(place);
    const { promise, resolve } = Promise.withResolvers();
    await pad.page.route('**/*.js', (route) => promise.then(() => route.continue()));
    if (tool) await pad.find(`[data-tool="${tool}"]`).click();
    await mouse.click(x, y);
    await pad.find('textarea.unseen').waitFor();
    for (const key of keys) await keyboard.press(key);
    resolve();
    await pad.settled();
    await pad.page.unrouteAll({ behavior: 'wait' });
    return Object.values(await pad.tiles());
  }
  const [maths] = await typeWhileLoading('b', [
    ...'1/2',
    'ArrowRight',
    ...'+9',
    'Backspace',
    '3',
    'Enter',
    '+',
  ]);
  const [, words] = await typeWhileLoading('w', [...'onx', 'Backspace', 'e', 'Enter']);
  const [, , text] = await typeWhileLoading({ x: 100, y: 300 }, [...'a+', 'Enter', 'b', 'Escape'], 'text');
  expect([maths.submitted, words.submitted]).toEqual(['1/2+3', 'one']);
  expect(text.html).toMatch(/a\+<.*>b/);
  expect(await pad.call('getViewport')).toMatchObject({ zoom: 1 });
});
