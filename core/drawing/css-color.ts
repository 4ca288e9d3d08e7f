// The widget's build replaces this file with one that uses the browser's own parser, which makes the first
// screen a tenth smaller.
import { colord, extend } from 'colord';
import hwb from 'colord/plugins/hwb';
import lab from 'colord/plugins/lab';
import lch from 'colord/plugins/lch';
import names from 'colord/plugins/names';
import oklab from 'colord/plugins/oklab';
import oklch from 'colord/plugins/oklch';

extend([names, hwb, lab, lch, oklab, oklch]);

/** Converts any CSS colour, given in lower case, to `#rrggbb` or `#rrggbbaa`. */
export function cssColorToHex(text: string): string | undefined {
  const parsed = colord(text);
  return parsed.isValid() ? parsed.toHex() : undefined;
}
