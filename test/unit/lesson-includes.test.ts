import { expect, test } from 'vitest';
import { compileLesson } from '../../core/lesson/compile.ts';
import { BASE, english, shown } from '../support/lessons.ts';

/** Compiles as the frame does, and returns the addresses that were asked for too. */
function withFiles(pug, contentOf) {
  const source = pug.replace(/^/gm, '    ');
  const files = new Map();
  for (;;) {
    const lesson = compileLesson({ source, baseUrl: BASE }, english, files);
    const messages = lesson.warnings.map(({ line, message }) => `${line}: ${message}`);
    if (!lesson.missingFiles.length) return { html: shown(lesson), messages, asked: [...files.keys()] };
    for (const url of lesson.missingFiles) {
      const name = url.replace(BASE, '');
      const content = typeof contentOf === 'function' ? contentOf(name) : contentOf[name];
      files.set(url, content === undefined ? { problem: 'HTTP 404' } : { content });
    }
  }
}

test('Pug gives its mixins and its own includes, relative to itself', () => {
  const { html, messages } = withFiles('include parts/all\n+twice("a")', {
    'parts/all.pug': '\ufeffmixin twice(x)\r\n\tb= x + x\r\ninclude ../last.pug\r\n',
    'last.pug': 'p.md [[3]]',
  });
  expect([html, messages]).toEqual(['<p class="md">«blank blank-0»</p><b>aa</b>', []]);
});

test('a drawing keeps its styles and references, as a drawing program saves it', () => {
  const svg = `<?xml version="1.0"?><!-- Made with a program --><!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "x">
<svg xmlns="http://www.w3.org/2000/svg" width="20px" height="10" xml:space="preserve"><metadata>x</metadata><style>.a,.b{fill:url(#g)}</style><linearGradient id="g"/><path id="p" class="a" stroke="#fff"/><use xlink:href="#p"/></svg>`;
  const { html, messages } = withFiles('include a.svg\ninclude a.svg', { 'a.svg': svg });
  const expected = (n) =>
    `<svg width="20px" height="10" viewBox="0 0 20 10" class="l-drawing"><linearGradient id="l-${n}-g"></linearGradient><path id="l-${n}-p" class="a" stroke="#fff" style="fill:url(#l-${n}-g);"></path><use href="#l-${n}-p"></use></svg>`;
  expect([html, messages]).toEqual([expected(0) + expected(1), []]);
});

test('an included file passes the allow-list, and its faults get the line of the include', () => {
  const { html, messages } = withFiles('p\ninclude a.svg\ninclude b', {
    'a.svg': `<svg onload="alert(1)">\n\n<script>alert(1)</script><style>path{fill:url(//alert.example/x)}</style><path/>
      <use href="https://alert.example/a.svg#b"/><image href="javascript:alert(1)"/><foreignObject><p>alert</p></foreignObject></svg>`,
    'b.pug': 'p\n\na(href="javascript:alert(1)" onclick="alert(1)")\nscript alert(1)',
  });
  expect(html).not.toContain('alert');
  expect(new Set(messages.map((message) => message[0]))).toEqual(new Set(['2', '3']));
});

test.each([
  'https://other.example/a.svg',
  '//other.example/a.svg',
  '\\\\other.example\\a.svg',
  'https://school.example@other.example/a.svg',
  'https://school.example.other.example/a.svg',
  'http://school.example/a.svg',
  'https://school.example:8443/a.svg',
  'blob:https://school.example/a.svg',
  'data:image/svg+xml,a.svg',
  '/account.php',
  '/account.php?a.svg',
])('%s is never asked for', (path) => {
  const { html, messages, asked } = withFiles(`include ${path}`, () => '<svg><path/></svg>');
  expect([html, messages.length, asked]).toEqual(['«placeholder»', 1, []]);
});

test('depth, number and size have limits', () => {
  expect(withFiles('include a', { 'a.pug': 'include a' }).messages).toEqual([
    expect.stringContaining('includes itself'),
  ]);
  expect(withFiles('include x', (name) => `include x${name}`).asked).toHaveLength(5);
  const fanOut = (name) => Array.from({ length: 30 }, (_, i) => `include ${i}${name}`).join('\n');
  expect(withFiles('include x', fanOut).asked).toHaveLength(200);
  const drawing = (length) => `<svg><path d="${'0'.repeat(length)}"/></svg>`;
  expect(withFiles('include a.svg', () => drawing(1_000_000)).messages).toEqual([
    expect.stringContaining('1 MB'),
  ]);
  const repeated = withFiles('include a.svg\n'.repeat(9), () => drawing(900_000));
  expect(repeated.html.match(/<svg/g)).toHaveLength(5);
});

test('a missing or wrong file is a placeholder that names the cause', () => {
  expect(
    withFiles('include a.svg\np\ninclude b.svg', { 'b.svg': '<!doctype html><html>Sign in</html>' }).messages,
  ).toEqual(['1: “a.svg” could not be included: HTTP 404', '3: “b.svg” is not an SVG drawing.']);
});
