import { deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { pack, unpack } from '../../public/links/packing.ts';
import { readText } from '../../scripts/build/paths.ts';
import { readLinkSettings } from '../../worker/links/settings.ts';

const json = readText('public/samples/welcome.json').replace('tour', 'Übung 分数');
const packed = pack(json);
const linkTo = (d) => `https://pad.example.org/view?lang=de#d=${d}`;
const wrapped = (text, separator) => text.replace(/.{60}/g, `$&${separator}`);

test.each([
  ['untouched', linkTo(packed)],
  ['percent-encoded', linkTo(packed).replace('#d=', '%23d%3D').replaceAll('_', '%5F')],
  ['percent-encoded twice', linkTo(packed).replace('#d=', '#d%253D').replaceAll('-', '%252D')],
  ['wrapped and quoted', linkTo(wrapped(packed, '%0D%0A%3E%20'))],
  ['given invisible breaks', linkTo(wrapped(packed, '%E2%80%8B&shy;<wbr>'))],
  ['in padded base64', linkTo(encodeURIComponent(Buffer.from(packed, 'base64url').toString('base64')))],
  ['at the end of a sentence', linkTo(`${packed}).`)],
  ['joined to the next word', linkTo(`${packed}.Thanks`)],
  ['tracked', linkTo(`${packed}&amp;utm_source=mail`)],
])('a link opens when it is %s', (_, link) => {
  expect(unpack(link)).toEqual({ json });
});

test('a link that is cut off anywhere says so', () => {
  for (let length = 1; length < packed.length - 2; length += 7)
    expect(unpack(linkTo(packed.slice(0, length))), length).toEqual({ failure: 'link.cutOff' });
});

test('a link with no document, a damaged one or an enormous one says which', () => {
  expect(unpack(linkTo(''))).toEqual({ failure: 'link.noDocument' });
  expect(unpack(linkTo('________'))).toEqual({ failure: 'link.damaged' });
  const enormous = deflateRawSync(Buffer.alloc(12e6, ' ')).toString('base64url');
  expect(unpack(linkTo(enormous))).toEqual({ failure: 'link.tooLarge' });
});

test.each(['&', '&amp;', '&amp;amp;', '&amp%3B', '%26'])(
  'a query is read with %s between its parts',
  (and) => {
    expect(
      readLinkSettings(['?token=rt_0a%0D%0A1b', 'lang=de', 'theme=dark', 'readonly).'].join(and)),
    ).toEqual({
      token: 'rt_0a1b',
      lang: 'de',
      theme: 'dark',
      readOnly: true,
    });
  },
);

test('a name keeps its own ampersand, and readonly can be turned off', () => {
  expect(readLinkSettings('?name=Al+%26+Jo&readonly=false')).toMatchObject({
    name: 'Al & Jo',
    readOnly: false,
  });
});
