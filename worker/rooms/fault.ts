/** Closes the socket whose message is being handled. The message is the reason, and must fit in 123 bytes. */
export class Fault extends Error {
  readonly code: number;

  constructor(code: number, reason: string) {
    super(reason);
    this.code = code;
  }
}
