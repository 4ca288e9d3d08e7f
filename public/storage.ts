// A browser may refuse storage, as in a frame of another site, or have no room left. Neither throws here.

/** The name under which this device's user joins rooms. */
export const NAME_KEY = 'polypad-name';

type Area = 'localStorage' | 'sessionStorage';

export function readStored(area: Area, key: string): string | undefined {
  try {
    return window[area].getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Returns whether it worked. `undefined` removes the value. */
export function writeStored(area: Area, key: string, value: string | undefined): boolean {
  try {
    if (value === undefined) window[area].removeItem(key);
    else window[area].setItem(key, value);
    return true;
  } catch {
    return false;
  }
}
