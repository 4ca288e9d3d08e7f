import type { SerializedData } from '../../sdk/types.ts';

/** A title that was edited in the pad is among the options. */
export const titleOf = ({ options, title }: SerializedData): string =>
  String(('title' in options ? options.title : undefined) ?? title ?? '');
