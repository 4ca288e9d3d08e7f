import { escapeXml } from './escape.ts';

/** Returns the HTML that puts a link's page on another site. A width is in px, or a percentage. */
export function iframeSnippet(
  url: string,
  title: string,
  width: number | `${number}%`,
  height: number,
): string {
  return (
    `<iframe src="${escapeXml(url)}" title="${escapeXml(title)}" width="${width}" height="${height}" ` +
    'style="border:0;max-width:100%" allow="fullscreen; clipboard-write; autoplay"></iframe>'
  );
}
