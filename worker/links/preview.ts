// What other sites show of a room's link: Open Graph and Twitter tags, and oEmbed.
import { escapeXml } from '../../core/base/escape.ts';
import { iframeSnippet } from '../../core/base/iframe-snippet.ts';

const CARD = { width: 1200, height: 630 };
const THUMBNAIL = { width: 600, height: 400 };
const FRAME = { width: 800, height: 560 };

export interface Size {
  width: number;
  height: number;
}

export interface SharedRoom {
  /** The address of the room's page. */
  url: URL;
  id: string;
  token: string;
  title: string;
}

/** A JPEG has a white background, where a transparent image would be unreadable in a dark chat. */
function imageUrl({ url, id, token }: SharedRoom, { width, height }: Size): string {
  return `${url.origin}/api/v1/rooms/${id}/image?token=${token}&type=jpg&width=${width}&height=${height}`;
}

export function previewTags(room: SharedRoom): string[] {
  const { url, title } = room;
  const image = imageUrl(room, CARD);
  const openGraph = {
    type: 'website',
    site_name: 'Polypad',
    title,
    url: url.href,
    image,
    'image:width': String(CARD.width),
    'image:height': String(CARD.height),
    'image:alt': title,
  };
  const twitter = { card: 'summary_large_image', title, image };
  const oEmbed = `${url.origin}/oembed?${new URLSearchParams({ url: url.href, format: 'json' })}`;
  return [
    ...Object.entries(openGraph).map(
      ([key, value]) => `<meta property="og:${key}" content="${escapeXml(value)}">`,
    ),
    ...Object.entries(twitter).map(
      ([key, value]) => `<meta name="twitter:${key}" content="${escapeXml(value)}">`,
    ),
    `<link rel="alternate" type="application/json+oembed" href="${escapeXml(oEmbed)}" title="${escapeXml(title)}">`,
  ];
}

/** A pad fills a frame of any shape, so only the thumbnail keeps its proportions within `max`. */
export function oEmbedOf(room: SharedRoom, max: Size): Record<string, string | number> {
  const width = Math.min(FRAME.width, max.width);
  const height = Math.min(FRAME.height, max.height);
  const scale = Math.min(1, max.width / THUMBNAIL.width, max.height / THUMBNAIL.height);
  const scaled = (side: number): number => Math.max(1, Math.round(side * scale));
  const thumbnail = { width: scaled(THUMBNAIL.width), height: scaled(THUMBNAIL.height) };
  return {
    version: '1.0',
    type: 'rich',
    title: room.title,
    provider_name: 'Polypad',
    provider_url: room.url.origin,
    html: iframeSnippet(room.url.href, room.title, width, height),
    width,
    height,
    thumbnail_url: imageUrl(room, thumbnail),
    thumbnail_width: thumbnail.width,
    thumbnail_height: thumbnail.height,
  };
}
