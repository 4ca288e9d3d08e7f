// Reads pictures and videos. Their frames are plain elements, which have their size before any code or file arrives.
import { allowedUrl } from '../../allowed.ts';
import type { Draft } from '../../builder.ts';
import type { ComponentReader, StepContext } from '../../step-context.ts';
import type { LessonNode } from '../../tree.ts';
import { flagIn, numberIn } from '../attributes.ts';
import { box, isContent, textIn } from './parts.ts';

export interface MediaParts {
  picture: { url: string; alt: string; credit: string | undefined; hasLightbox: boolean };
  video: {
    url: string;
    poster: string | undefined;
    label: string | undefined;
    hasControls: boolean;
    hasAudio: boolean;
    playsOnHover: boolean;
    loops: boolean;
  };
}

const MAX_SIZE_PX = 4000;

function sizeIn(element: Draft, name: string): number | undefined {
  const size = numberIn(element, name);
  return size && size >= 1 ? Math.min(size, MAX_SIZE_PX) : undefined;
}

/** Returns the allowed address in an attribute, or else a placeholder. */
function fileIn(element: Draft, name: string, step: StepContext): string | { fault: LessonNode } {
  const { line, tag } = element;
  const text = textIn(element, name);
  if (!text) return { fault: step.placeholder(line, 'needs', { name: tag, text: name }) };
  return allowedUrl(text, 'src', step.baseUrl) ?? { fault: step.placeholder(line, 'address', { text }) };
}

function framed(element: Draft, step: StepContext, content: LessonNode, kind = ''): LessonNode[] {
  const width = sizeIn(element, 'width');
  const height = sizeIn(element, 'height');
  const shape = width ? `aspect-ratio:${width}/${height}` : `height:${height}px`;
  const frame = height
    ? box('span', 'l-frame l-sized', [content], {}, shape)
    : box('span', 'l-frame', [content]);
  const credit = textIn(element, 'credit');
  const children = credit ? [frame, box('small', 'l-credit', [credit], { dir: 'auto' })] : [frame];
  const attributes = step.commonAttributes(element);
  const media = box(
    'span',
    ['l-media', kind, height && !width && 'l-fluid'].filter(Boolean).join(' '),
    children,
    attributes,
    width ? `width:${width}px` : '',
  );
  return [media, ...step.nodes(element.children.some(isContent) ? element.children : [])];
}

function pictureReader(attribute: string, kind?: string): ComponentReader {
  return (element, step) => {
    const url = fileIn(element, attribute, step);
    if (typeof url !== 'string') return [url.fault];
    const picture: LessonNode = {
      type: 'picture',
      url,
      alt: textIn(element, 'alt') ?? '',
      credit: textIn(element, 'credit'),
      hasLightbox: !step.isInert && !!flagIn(element, 'lightbox'),
    };
    return framed(element, step, picture, kind);
  };
}

export const readPicture = pictureReader('src');
export const readParallax = pictureReader('background', 'l-banner');

export const readVideo: ComponentReader = (element, step) => {
  const url = fileIn(element, 'src', step);
  if (typeof url !== 'string') return [url.fault];
  const written = textIn(element, 'poster');
  const poster = written && allowedUrl(written, 'src', step.baseUrl);
  if (written && !poster) step.leaveOut(element.line, 'address', { text: written });
  return framed(element, step, {
    type: 'video',
    url,
    poster,
    label: textIn(element, 'alt') ?? textIn(element, 'title'),
    hasControls: !!flagIn(element, 'controls'),
    hasAudio: !!flagIn(element, 'audio'),
    playsOnHover: !!flagIn(element, 'hover'),
    loops: !!flagIn(element, 'loop'),
  });
};
