export type ErrorCode =
  | 'invalid-json'
  | 'invalid-document'
  | 'invalid-argument'
  | 'limit-exceeded'
  | 'action-refused'
  | 'upload-failed'
  | 'key-refused'
  | 'room-refused'
  | 'read-only'
  | 'outdated'
  | 'service-unreachable'
  | 'service-error'
  | 'destroyed';

/** The error for a call that could not be carried out. Such a call has changed nothing. */
export class PolypadError extends Error {
  override name = 'PolypadError';
  code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
