import { PolypadError } from '../core/base/error.ts';
import type { Request, ToHost, ToWidget } from '../core/protocol/messages.ts';
import { quiet } from './deferred.ts';

interface Open {
  request: Request;
  resolve(result: never): void;
  reject(error: PolypadError): void;
}

/** Questions that only the frame can answer. They wait for it, and are asked again if it reloads. */
export class Requests {
  /** While this is set, there is no frame to wait for. */
  failure: PolypadError | undefined;
  readonly #open = new Map<number, Open>();
  readonly #send: (message: ToWidget) => void;
  #lastId = 0;

  constructor(send: (message: ToWidget) => void) {
    this.#send = send;
  }

  ask<T>(request: Request): Promise<T> {
    return quiet(
      new Promise<T>((resolve, reject) => {
        if (this.failure) return reject(this.failure);
        this.#open.set(++this.#lastId, { request, resolve, reject });
        this.#send({ type: 'request', id: this.#lastId, request });
      }),
    );
  }

  askAgain(): void {
    this.failure = undefined;
    for (const [id, { request }] of this.#open) this.#send({ type: 'request', id, request });
  }

  answer({ id, result, code, message }: ToHost & { type: 'reply' }): void {
    const open = this.#open.get(id);
    this.#open.delete(id);
    if (code) open?.reject(new PolypadError(code, String(message)));
    else open?.resolve(result as never);
  }

  fail(error: PolypadError): void {
    this.failure = error;
    for (const { reject } of this.#open.values()) reject(error);
    this.#open.clear();
  }
}
