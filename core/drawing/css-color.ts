// The widget's build puts the browser's own parser in this one's place, which saves a tenth of the first screen.
import { colord, extend } from 'colord';
import hwb from 'colord/plugins/hwb';
import lab from 'colord/plugins/lab';
import lch from 'colord/plugins/lch';
import names from 'colord/plugins/names';
import oklab from 'colord/plugins/oklab';
import oklch from 'colord/plugins/oklch';

extend([names, hwb, lab, lch, oklab, oklch]);

/** Any CSS colour in lower case, as `#rrggbb` or `#rrggbbaa`. */
export function cssColorToHex(text: string): string | undefined {
  const parsed = colord(text);
  return parsed.isValid() ? parsed.toHex() : undefined;
}
