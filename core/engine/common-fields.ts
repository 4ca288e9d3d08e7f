import { isFields } from '../base/json.ts';
import { looseText } from '../base/loose.ts';
import { choice, color, type Field, flag, number, string, type Values } from '../document/fields.ts';

export const STATUSES = ['fixed', 'locked', 'hidden', 'generator'] as const;
export type Status = (typeof STATUSES)[number];

export interface Cable {
  toTileId: string;
  fromPort?: string;
  toPort?: string;
}

const cables: Field<readonly Cable[]> = {
  type: '{ fromPort?: string; toPort?: string; toTileId: string }[]',
  fallback: [],
  read(value) {
    if (!Array.isArray(value)) return undefined;
    return value.filter(isFields).map((cable) => {
      const fromPort = looseText(cable.fromPort);
      const toPort = looseText(cable.toPort);
      return {
        toTileId: looseText(cable.toTileId) ?? '',
        ...(fromPort && { fromPort }),
        ...(toPort && { toPort }),
      };
    });
  },
};

/**
 * Beyond this many px from the origin, single-precision painters can no longer tell neighbouring pixels
 * apart.
 */
export const MAX_COORDINATE_PX = 1e7;

/** The fields that every tile has. A definition may declare one again, to widen or narrow it. */
export const COMMON_FIELDS = {
  x: number(0, -MAX_COORDINATE_PX, MAX_COORDINATE_PX),
  y: number(0, -MAX_COORDINATE_PX, MAX_COORDINATE_PX),
  rot: number(0),
  isFlipped: flag(),
  color,
  status: choice(STATUSES, undefined),
  layer: choice(['back', 'normal', 'front'], undefined),
  zIndex: number(0),
  altText: string(undefined),
  hideHandles: flag(),
  cannotRotate: flag(),
  cannotEdit: flag(),
  labels: string(undefined),
  cables,
};

export type CommonValues = Values<typeof COMMON_FIELDS>;
