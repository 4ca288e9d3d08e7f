import { PolypadError } from '../base/error.ts';
import { looseName, looseNumber } from '../base/loose.ts';
import { checkImageSize } from './limits.ts';
import type { ImageType } from './types.ts';

export interface ImageRequest {
  width: number | undefined;
  height: number | undefined;
  format: ImageType;
}

export const MEDIA_TYPES: Record<ImageType, string> = {
  png: 'image/png',
  jpg: 'image/jpeg',
  svg: 'image/svg+xml',
};

/** Reads the size and type of an image as a caller or a query string gives them. */
export function checkImageRequest(givenWidth?: unknown, givenHeight?: unknown, type?: unknown): ImageRequest {
  const [width, height] = [givenWidth, givenHeight].map((side) =>
    side == null || side === '' ? undefined : (looseNumber(side) ?? Number.NaN),
  );
  checkImageSize(width, height);
  const format = (looseName(type) || 'png').replace('jpeg', 'jpg');
  if (!Object.hasOwn(MEDIA_TYPES, format))
    throw new PolypadError('invalid-argument', 'type must be png, jpg or svg.');
  return { width, height, format: format as ImageType };
}
