import { imageDimensionsFromData } from 'image-dimensions';

declare function atob(base64: string): string;

export interface ImageSize {
  width: number;
  height: number;
}

/** How much base64 is searched for an image's size. A JPEG's size may come after its embedded previews. */
const HEADER_CHARS = 400_000;

/** Returns the size of a bitmap in a base64 data URL, by reading its header alone. */
export function dataImageSize(href: string): (ImageSize & { type: string }) | undefined {
  const prefix = /^data:image\/[\w+.-]+;base64,/i.exec(href)?.[0];
  if (!prefix) return undefined;
  try {
    const header = atob(href.slice(prefix.length, prefix.length + HEADER_CHARS));
    const size = imageDimensionsFromData(Uint8Array.from(header, (char) => char.charCodeAt(0)));
    return size?.width && size.height ? size : undefined;
  } catch {
    return undefined;
  }
}
