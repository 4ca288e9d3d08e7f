// The SCORM 1.2 run-time API, as a SCO sees it.

export interface Lms {
  LMSInitialize(empty: ''): unknown;
  LMSFinish(empty: ''): unknown;
  LMSCommit(empty: ''): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
}

/** SCORM 1.2 limits `cmi.suspend_data` to this length. */
export const MAX_SUSPEND_DATA_CHARS = 4096;

/** The standard says "true", and some systems answer with a boolean. */
export const succeeded = (result: unknown): boolean => String(result) === 'true';

function apiOf(frame: Window): Lms | undefined {
  try {
    return (frame as Window & { API?: Lms }).API;
  } catch {
    // This frame has another origin. The LMS may still be in a frame above it.
    return undefined;
  }
}

function above(frame: Window | null | undefined): Lms | undefined {
  return frame ? (apiOf(frame) ?? (frame.parent === frame ? undefined : above(frame.parent))) : undefined;
}

export function connect(): Lms | undefined {
  const lms = above(window) ?? above(window.top?.opener);
  return lms && succeeded(lms.LMSInitialize('')) ? lms : undefined;
}

/** Formats a duration as a CMITimespan. */
export function timespan(ms: number): string {
  const seconds = Math.round(ms / 1000);
  const parts = [Math.min(9999, Math.floor(seconds / 3600)), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}
