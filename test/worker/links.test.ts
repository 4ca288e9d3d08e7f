import { expect, test } from 'vitest';
import { post, service } from '../support/http.ts';

const title = '</title><b>"Halves" & more';
const escaped = '&lt;/title&gt;&lt;b&gt;&quot;Halves&quot; &amp; more';
const newRoom = async () => (await post('rooms', { title, tiles: {} })).json();
const attribute = (html, pattern) => pattern.exec(html)[1].replaceAll('&amp;', '&');
const oEmbed = (query) => fetch(`${service}/oembed?${new URLSearchParams(query)}`);

test('a room’s page is private, may be framed, and has a preview whose title stays text', async () => {
  const { links } = await newRoom();
  const response = await fetch(`${links.view}&name=${encodeURIComponent('</script><b>')}`);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'cache-control': 'private, no-store',
    'referrer-policy': 'no-referrer',
    'x-robots-tag': 'noindex, nofollow',
    'content-security-policy': expect.not.stringMatching(/frame-ancestors|unsafe/),
  });
  const html = await response.text();
  expect(html).not.toContain('<b>');
  expect(html).toContain(`<meta property="og:title" content="${escaped}">`);
  const image = await fetch(attribute(html, /"og:image" content="(.*?)"/));
  expect(image.headers.get('content-type')).toBe('image/jpeg');

  const found = await fetch(`${attribute(html, /oembed" href="(.*?)"/)}&maxwidth=300&maxheight=900`);
  const embed = await found.json();
  expect(embed).toMatchObject({ version: '1.0', type: 'rich', title, width: 300, height: 560 });
  expect(embed).toMatchObject({ thumbnail_width: 300, thumbnail_height: 200 });
  expect(embed.html).toContain(`title="${escaped}" width="300"`);
});

test('oEmbed refuses another format, another site, a wrong token and a bad size', async () => {
  const url = (await newRoom()).links.edit;
  const statusOf = async (query) => (await oEmbed(query)).status;
  expect(await statusOf({ url, format: 'xml' })).toBe(501);
  expect(await statusOf({ url: url.replace(service, 'https://other.example') })).toBe(404);
  expect(await statusOf({ url: url.slice(0, -8) + '0'.repeat(8) })).toBe(404);
  expect(await statusOf({ url, maxwidth: 'wide' })).toBe(400);
});

test('a cut-off token is explained in the browser’s language', async () => {
  const response = await fetch(`${service}/room?token=rt_12`, {
    headers: { 'Accept-Language': 'sv, de;q=0.8' },
  });
  expect(response.status).toBe(400);
  expect(await response.text()).toContain('Dieser Link öffnet keinen Raum.');
});
