// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is the syntax of lessons
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BASE, compile, markup, SAMPLE, shown } from '../support/lessons.ts';

/** What a text shows, which must compile without warnings. */
function clean(source, more = {}) {
  const lesson = compile(source, more);
  expect(lesson.warnings).toEqual([]);
  return shown(lesson);
}

const pug = (...lines) => lines.map((line) => `    ${line}`).join('\n');
const warned = (line, text) => ({ line, message: expect.stringContaining(text) });
const goalsOf = ({ steps }) =>
  steps.map(({ goals }) => goals.filter(({ blocks }) => blocks).map(({ id }) => id));

describe('the constructs of the format', () => {
  test('a chapter has a title, metadata, sections and steps', () => {
    const lesson = compile(
      [
        '# Chapter Title\n\n> stage: foundations\n> description: This is an example chapter\n> next: two.html\n> icon: i.svg\n',
        '---\n> id: step-1\n> goals: my-goal other\n\n## First Section\n\nHere is a paragraph',
        '---\n> id: 02\n> title: The Second Step\n> goals: [a, b]\n\n### Minor\n\nHere is another paragraph\n\n---\n',
      ].join('\n'),
      { hostGoals: true },
    );
    expect(lesson).toMatchObject({
      title: 'Chapter Title',
      stage: 'foundations',
      description: 'This is an example chapter',
      next: { url: `${BASE}two.html` },
      icon: `${BASE}i.svg`,
      warnings: [],
      steps: [
        { id: 'step-1', sections: ['First Section'] },
        { id: '02', title: 'The Second Step', sections: [] },
      ],
    });
    expect(goalsOf(lesson)).toEqual([
      ['my-goal', 'other'],
      ['a', 'b'],
    ]);
    expect(shown(lesson)).toBe(
      '<h2>First Section</h2><p>Here is a paragraph</p><h3>Minor</h3><p>Here is another paragraph</p>',
    );
  });

  test('a first step may come before any divider, and a divider in code or a comment is none', () => {
    const { steps } = compile(
      '# T\n\n## S\n\n> id: first\n\n```\n---\n```\n\n<!--\n---\n-->\n\n---\n> id: b\n\nText',
    );
    expect(steps.map(({ id }) => id)).toEqual(['first', 'b']);
    expect(markup(steps[0].nodes)).toBe('<h2>S</h2><pre><code>---\n</code></pre>');
  });

  test.each([
    [
      'Here is a __keyword__ and an _emphasis_.',
      '<p>Here is a <strong>keyword</strong> and an <em>emphasis</em>.</p>',
    ],
    ['* a\n* ~~b~~\n\n3. c', '<ul><li>a</li><li><s>b</s></li></ul><ol start="3"><li>c</li></ol>'],
    ['a \\[[1]] &lt; ![A bar](bar.png)', `<p>a [[1]] < <img src="${BASE}bar.png" alt="A bar"></img></p>`],
    ['[a][r]\n\n---\n> id: b\n\n[r]: /x', '<p><a href="https://school.example/x">a</a></p>'],
    ['a<sup>2</sup><br>b', '<p>a<sup>2</sup><br></br>b</p>'],
    ['<div class="x">\n\n_a_\n\n</div>\n\nb', '<div class="x">\n<p><em>a</em></p></div><p>b</p>'],
    [
      'It is `(1+x)/3`.',
      '<p>It is <math><mfrac><mrow><mn>1</mn><mo>+</mo><mi>x</mi></mrow><mrow><mn>3</mn></mrow></mfrac></math>.</p>',
    ],
    [
      '`[[3 (One, two…)]] < ${2+2}`',
      '<p><span class="l-equation" display="block">«blank blank-0»<math><mi></mi><mo><</mo><mtext>«value 2+2»</mtext></math></span></p>',
    ],
    [
      'Like [[10]] or [[ten]] and [[many|few|no]].',
      '<p>Like «blank blank-0» or «blank blank-1» and «choice blank-2».</p>',
    ],
    ['The square of ${a}{a|1|-4,4,1} is ${a*a}.', '<p>The square of «slider var-0» is «value a*a».</p>'],
    [
      '{.class1.class2(title="a value")} Some _{#id1}text_ and [{.red}link](url).',
      `<p class="class1 class2" title="a value">Some <em id="id1">text</em> and <a href="${BASE}url" class="red">link</a>.</p>`,
    ],
    ['A span: _{span.red} Text_', '<p>A span: <span class="red">Text</span></p>'],
    ['## {.red} Title\n\n* {#i} item', '<h2 class="red">Title</h2><ul><li id="i">item</li></ul>'],
    ['{a} and _{1, 2}_ are sets', '<p>{a} and <em>{1, 2}</em> are sets</p>'],
    [
      '[[1]]\n\n{.reveal(when="blank-0")} [Continue](btn:next)',
      '<p>«blank blank-0»</p>«when blank-0»<p class="reveal">«button next-0 Continue»</p>',
    ],
    [
      '| a | b |\n|---|--:|\n| [[x|y]] | ${n}{n|1|0,2,1} |',
      '<table><thead><tr><th>a</th><th style="text-align:right">b</th></tr></thead><tbody><tr><td>«choice blank-0»</td><td style="text-align:right">«slider var-0»</td></tr></tbody></table>',
    ],
    ['| a | [[x|y]] |', '<table><tbody><tr><td>a</td><td>«choice blank-0»</td></tr></tbody></table>'],
    [
      '::: column(width=200)\na\n::: column.grow\nb\n::: .theorem\nc\n:::\n:::\nd',
      '<div class="columns"><div class="column" style="flex:0 1 200px;"><p>a</p></div><div class="grow column"><p>b</p><div class="theorem"><p>c</p></div></div></div><p>d</p>',
    ],
  ])('%j', (source, expected) => expect(clean(source)).toBe(expected));

  test('a matrix is no blank, and a choice may be maths with bars in it', () => {
    expect(clean('a `[[1,2],[3,4]]`')).toContain('<mtable>');
    const [{ choices }] = compile('[[`|x|`|__b__]]').steps[0].inputs;
    expect(choices.map(({ children }) => markup(children))).toEqual([
      '<math><mrow><mo stretchy="false">|</mo><mrow><mi>x</mi></mrow><mo stretchy="false">|</mo></mrow></math>',
      '<strong>b</strong>',
    ]);
  });

  test('links, biographies, glossary words and targets', () => {
    const notes = {
      glossary: 'prime:\n  title: Prime\n  text: Has _two_ factors.\n  image: p.png',
      bios: { gauss: { name: 'Gauss', born: 1777, died: 1855, bio: 'Added quickly.' } },
    };
    const source =
      '[links](http://example.org) [bios](bio:gauss)\n[words](gloss:prime) [targets](-> #s1.bio) [_b_](->p:not(.a) b)';
    expect(clean(source, notes)).toBe(
      '<p><a href="http://example.org/">links</a> «note Gauss bios» «note Prime words» «target #s1.bio targets» «target p:not(.a) b <em>b</em>»</p>',
    );
    const [gauss, prime] = compile(source, notes).steps[0].nodes[0].children.flatMap(
      ({ note }) => note ?? [],
    );
    expect([gauss.detail, markup(prime.body), prime.image]).toEqual([
      '1777–1855',
      '<p>Has <em>two</em> factors.</p>',
      `${BASE}p.png`,
    ]);
  });

  test('Pug is HTML, with addresses relative to the chapter', () => {
    expect(
      clean(
        `Text\n\n${pug('div', '  img(src="images/example.jpg")', '  .caption Here is #[b some] <i>HTML</i>')}`,
      ),
    ).toBe(
      `<p>Text</p><div><img src="${BASE}images/example.jpg" alt=""></img><div class="caption">Here is <b>some</b> <i>HTML</i></div></div>`,
    );
    expect(clean(pug('p.md _a_ [[1]]', 'p ${1+1}', '//- note'))).toBe(
      '<p class="md"><em>a</em> «blank blank-0»</p><p>«value 1+1»</p>',
    );
  });

  test('mixins from before the first step have arguments, attributes, blocks, loops and conditions', () => {
    const mixins = pug(
      'mixin card(title, size = 2, ...tags)',
      '  div(class={big: size > 2})&attributes(attributes)',
      '    b #{title} #{size * 2}',
      '    each tag, i in tags',
      '      if i % 2',
      '        i= tag',
      '      else',
      '        u(title=`${i}!`)= tag',
      '    block',
    );
    const source = `# T\n\n${mixins}\n\n---\n> id: a\n\n${pug('+card("<x>", 3, "p", "q")#one', '  +card("in")')}`;
    expect(clean(source)).toBe(
      '<div class="big" id="one"><b><x> 6</b><u title="0!">p</u><i>q</i><div class=""><b>in 4</b></div></div>',
    );
    expect(compile(source).steps).toHaveLength(1);
    expect(clean(pug('case 1 + 1', '  when 1: p a', '  when 2', '  when 3: p b', '  default: p c'))).toBe(
      '<p>b</p>',
    );
  });

  test('a pad has a file, and may have a goal', () => {
    const lesson = compile(pug('x-polypad(src="task.json" goal="built" toolbar height=300)'));
    expect(lesson.steps[0].inputs).toMatchObject([{ url: `${BASE}task.json`, toolbar: true, height: 300 }]);
    expect(goalsOf(lesson)).toEqual([['built']]);
  });
});

describe('faults', () => {
  test('a file compiles the same however it was saved', () => {
    const saved = (change) =>
      compile(change(SAMPLE.source), { glossary: change(SAMPLE.glossary), bios: change(SAMPLE.bios) });
    const expected = saved((text) => text);
    expect(expected.warnings).toEqual([]);
    expect(expected.steps).toHaveLength(6);
    expect(saved((text) => `\ufeff${text}`)).toEqual(expected);
    expect(saved((text) => text.replaceAll('\n', '\r\n'))).toEqual(expected);
    expect(saved((text) => text.replaceAll('\n', '\r'))).toEqual(expected);
    expect(saved((text) => text.replace(/(#|id:|title:) /g, '$1\u00a0'))).toEqual(expected);
    expect(saved((text) => text.replace(/^( {4})+/gm, (indent) => '\t'.repeat(indent.length / 4)))).toEqual(
      expected,
    );
    expect(saved((text) => text.replaceAll('> id: ', '>\tid:\t'))).toEqual(expected);
    expect(saved((text) => text.replace(/^ +/gm, (indent) => '\u00a0'.repeat(indent.length)))).toEqual(
      expected,
    );
  });

  test('each has a warning with its line, and the rest still shows', () => {
    const lesson = compile(
      [
        '# T',
        '> stage: expert',
        '---',
        '> title: a: b: [',
        '> id: one',
        '',
        'First `x +',
        'y` line, then',
        'an open [[10 and a shut [[5]].',
        '---',
        '> id: one',
        '',
        '${a}{a|9|0,4,1} ${b} [[1 +- ]] `(x`',
        '[word](gloss:none) [who](bio:none)',
        '',
        '{.reveal(when="blank-7")} Shown',
        '',
        '    p fine',
        '    p(a=)) broken',
        '',
        '::: column',
        '---',
        'Last',
      ].join('\n'),
    );
    expect(lesson.warnings).toEqual([
      warned(2, 'expert'),
      warned(4, 'YAML'),
      warned(9, '“[[” is never closed'),
      warned(11, 'already used on line 5'),
      warned(13, 'not a slider'),
      warned(13, 'not a blank'),
      warned(13, '“(x” cannot be read'),
      warned(13, 'sets “b”'),
      warned(14, 'glossary has no entry “none”'),
      warned(14, 'no biography “none”'),
      warned(19, 'Pug'),
      warned(21, '“:::” is never closed'),
    ]);
    expect(lesson.steps.map(({ id }) => id)).toEqual(['one', 'one-2', 'step-3']);
    expect(goalsOf(lesson)).toEqual([['blank-0'], [], []]);
    expect(shown(lesson)).toMatch(
      /an open \[\[10 and a shut «blank blank-0».*word.*«when »<p class="reveal">Shown.*Last/,
    );
    expect(compile('{.reveal(when="blank-7")} a').warnings).toEqual([warned(1, 'no goal “blank-7”')]);
  });

  test('a variable belongs to its step', () => {
    expect(compile('${speed}{speed|1|0,4,1} ${2speed}\n\n---\n> id: b\n\n${speed}').warnings).toEqual([
      warned(6, '“speed”'),
    ]);
  });

  test('a bad entry of the glossary costs no other', () => {
    const lesson = compile('[a](gloss:a) [c](gloss:c)', { glossary: 'a: one\nb: x: y\nc: three' });
    expect(lesson.warnings).toEqual([{ ...warned(2, 'In the glossary'), file: 'glossary' }]);
    expect(shown(lesson)).toBe('<p>«note a a» «note c c»</p>');
  });

  test('a missing file, a script or an unknown component is a placeholder, and its goal blocks nothing', () => {
    const blocks = pug('include svg/a.svg', 'x-globe(width=3): svg', '- var a = 1', 'p= run()', '+lost');
    const lesson = compile(
      `> goals: drag\n\n${blocks}\n\n::: x-carousel\n{.reveal(when="drag")} Kept [[1]]\n:::`,
    );
    expect(lesson.warnings).toEqual([
      warned(1, 'completes the goal “drag”'),
      warned(3, 'svg/a.svg'),
      warned(4, 'x-globe'),
      warned(5, 'JavaScript'),
      warned(6, 'run()'),
      warned(7, 'no mixin “lost”'),
      warned(9, 'x-carousel'),
    ]);
    expect(shown(lesson)).toBe(
      `«placeholder»<p>«placeholder»</p>«placeholder»«when »<p class="reveal">Kept «blank blank-0»</p>`,
    );
    expect(goalsOf(lesson)).toEqual([['blank-0']]);
  });

  test('a recursive mixin is refused, and so is one that multiplies without end', () => {
    const recursive = compile(`${pug('mixin a', '  +b', 'mixin b', '  p: +a', '+a')}\n\nAfter`);
    expect(recursive.warnings).toEqual([warned(4, 'The mixin “a” calls itself')]);
    expect(shown(recursive)).toBe('«placeholder»<p>After</p>');
    for (const body of [(i) => [`  +m${i + 1}(s)`, `  +m${i + 1}(s)`], (i) => [`  +m${i + 1}(s + s)`]]) {
      const doubling = Array.from({ length: 40 }, (_, i) => [`mixin m${i}(s)`, ...body(i)]).flat();
      expect(compile(pug(...doubling, 'mixin m40(s)', '  p= s', '+m0("x")')).warnings).toEqual([
        warned(1, 'more content'),
      ]);
    }
  });

  test('a long lesson compiles whole, and one past the limit is refused', () => {
    const steps = Array.from(
      { length: 1500 },
      (_, i) => `---\n> id: s${i}\n\nWhat is \`${i}+1\`? It is __exactly__ [[${i + 1}]].\n\n    p text\n`,
    );
    const lesson = compile(steps.join('\n'));
    expect([lesson.steps.length, lesson.warnings, lesson.steps[1499].inputs[0].written]).toEqual([
      1500,
      [],
      '1500',
    ]);
    expect(() => compile('a'.repeat(1_000_001))).toThrow('source is longer than the limit');
    expect(compile(pug(`p(a=${'1 + '.repeat(2000)}1)`)).warnings).toEqual([warned(1, 'more content')]);
    expect(compile('<b>'.repeat(5000)).warnings).toEqual([warned(1, 'nested deeper')]);
  });

  test('no mixture of the syntax throws', () => {
    const pieces = [
      ...'[]{}()|`_*$<>#.=":\\\n ',
      '[[',
      ']]',
      '${a}',
      '{a|1|0,2,1}',
      '\n---\n',
      '\n> ',
      '\n\n    ',
      '\n::: ',
      'column',
      '(->',
      '(gloss:a)',
      '(btn:next)',
      'p',
      '1',
      '<b>',
      '</b>',
      '+m',
      'mixin m',
      '__proto__',
    ];
    const texts = fc
      .array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' })
      .map((parts) => parts.join(''));
    return fc.assert(
      fc.property(texts, texts, (source, glossary) => {
        const lines = source.split('\n').length;
        for (const { line, file } of compile(source, { glossary }).warnings)
          if (!file) expect(line).toBeLessThanOrEqual(lines);
      }),
      { seed: 1, numRuns: 1500 },
    );
  });
});

test.each([
  '<script>alert(1)</script>',
  'a <SCRIPT src="alert.js"></SCRIPT> <img src="a.png" OnError="alert(1)">',
  '[a](javascript:alert(1)) ![b](javascript:alert(1)) <javascript&#58;x>',
  '<a href=" java&#9;script:alert(1)">a</a> <a href="data:text/html,alert(1)">b</a>',
  '<svg onload="alert(1)"><a xlink:href="javascript:alert(1)"><animate to="alert(1)"/></a></svg>',
  '<iframe srcdoc="alert(1)"></iframe><style>alert{}</style><math href="javascript:alert(1)"></math>',
  '{(onclick="alert(1)" style="background:url(alert)")} a _{script}alert(1)_',
  pug(
    'script alert(1)',
    'a(href="javascript:" + "alert(1)" onclick="alert(1)" innerHTML="alert")',
    'p!= "<script>alert(1)</script>"',
  ),
  pug(
    '#{"script"} alert(1)',
    'p= "".constructor.constructor("alert(1)")()',
    'p&attributes({onclick: "alert(1)"})',
  ),
])('nothing of the code in %j reaches a lesson or its notes', (text) => {
  const entry = { text, link: 'javascript:alert(1)', image: 'javascript:alert(1)' };
  const lesson = compile(`${text}\n\n[a](gloss:a) [b](bio:b)`, {
    glossary: { a: entry },
    bios: { b: entry },
  });
  expect(shown(lesson)).toContain('«note a a» «note b b»');
  expect(JSON.stringify(lesson.steps)).not.toContain('alert');
  expect(new Set(lesson.warnings.map(({ file }) => file))).toEqual(new Set([undefined, 'glossary', 'bios']));
});
