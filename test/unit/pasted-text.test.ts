import { expect, test } from 'vitest';
import { isList, pastedBlocks, withScripts } from '../../core/text/pasted.ts';
import { toHtml } from '../../core/text/rich-text.ts';
import { PROSE, TABLES } from '../support/clipboards.ts';

test.each(Object.entries(PROSE))('%s keeps its meaning', (name, { plain, html, expected }) => {
  expect(toHtml(pastedBlocks(plain, html))).toBe(expected);
  expect(isList(plain, html)).toBe(/list|bullets/.test(name));
});

test('cells are no list', () => {
  for (const { plain, html } of Object.values(TABLES)) expect(isList(plain, html)).toBe(false);
  for (const text of ['1.5\t2\n2.5\t3', '1\t2\n2\t4', '1.\tAnn\t12\n2.\tBo\t9'])
    expect(isList(text, '')).toBe(false);
});

test('a power in a cell is not read as more digits', () => {
  const html =
    '<table><tr><td>3</td><td>10<sup>3</sup></td><td>2<sup>k+1</sup></td><td>1<sup>st</sup></td></tr></table>';
  expect(withScripts('3\t103\t2k+1\t1st', html)).toBe('3\t10³\t2^(k+1)\t1st');
});
