// Checks the size and the form of what a pad sends. Unknown fields are ignored, because a newer pad may add some.
import { checkJson, isFields } from '../../core/base/json.ts';
import { type Change, OPTIONS } from '../../core/document/change.ts';
import {
  CHANGE_KINDS,
  CLOSE,
  fromJson,
  MAX_BATCH_CHANGES,
  MAX_MESSAGE_CHARS,
  MAX_NAME_CHARS,
  ROOM_PROTOCOL,
  type Submission,
  type ToRoom,
} from '../../core/protocol/room/messages.ts';
import { MAX_WRITERS } from '../../core/protocol/room/outbox.ts';
import { isChange } from '../../core/protocol/room/validate.ts';
import { list, oneOf, optional, shape, text } from '../../core/protocol/validate.ts';
import { Fault } from './fault.ts';

const MAX_HELLO_CHARS = 8192;
const MAX_PRESENCE_CHARS = 8192;
const MAX_PRESENCE_DEPTH = 16;

export type Hello = ToRoom & { type: 'hello' };

const malformed = (reason: string): Fault => new Fault(CLOSE.malformed, reason);
const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
const isWriter = (value: unknown): boolean => typeof value === 'string' && /^[\w-]{1,64}$/.test(value);

const isHello = shape({ token: text, name: text, since: optional(isCount), writers: list(isWriter) });
const isSubmission = shape({
  writer: isWriter,
  number: (number) => isCount(number) && number !== 0,
  after: isCount,
  base: isCount,
  kind: oneOf(...CHANGE_KINDS),
  change: isChange,
});

function parse(data: string | ArrayBuffer, maxChars: number): Record<string, unknown> {
  if (typeof data !== 'string') throw malformed('A message must be text.');
  if (data.length > maxChars)
    throw new Fault(CLOSE.tooLarge, `The message is longer than the limit of ${maxChars} characters.`);
  let message: unknown;
  try {
    message = JSON.parse(data);
  } catch {
    throw malformed('The message is not valid JSON.');
  }
  if (!isFields(message) || typeof message.type !== 'string')
    throw malformed('A message must be an object with a type.');
  return message;
}

function checkDepth(value: unknown, path: string[], maxDepth?: number): void {
  try {
    checkJson(value, path, maxDepth);
  } catch {
    throw malformed('The message is nested too deeply.');
  }
}

function readChange({ kind, change }: Submission): Change {
  for (const [id, step] of Object.entries(change)) {
    // The path is as long as the item's own in a document, so the same depth is allowed.
    for (const side of step) checkDepth(side, id === OPTIONS ? [id] : ['tiles', id]);
    if (kind === 'results' && (id === OPTIONS || !step[0] || !step[1]))
      throw malformed('Results may only set fields of items that exist.');
  }
  return fromJson(change);
}

function readSubmissions(given: unknown): Submission[] {
  if (!list(isSubmission)(given))
    throw malformed('submissions must be a list of {writer, number, after, base, kind, change}.');
  const submissions = given as Submission[];
  if (submissions.length > MAX_BATCH_CHANGES)
    throw new Fault(CLOSE.tooLarge, `A message may hold at most ${MAX_BATCH_CHANGES} changes.`);
  return submissions.map((submission) => ({ ...submission, change: readChange(submission) }));
}

/** Reads a socket's first message. */
export function readHello(data: string | ArrayBuffer): Hello {
  const message = parse(data, MAX_HELLO_CHARS);
  if (message.type !== 'hello')
    throw new Fault(CLOSE.token, 'The first message must be hello, with a token.');
  const { protocol } = message;
  if (!isCount(protocol)) throw malformed('hello must give the version of its protocol.');
  if (protocol !== ROOM_PROTOCOL)
    throw new Fault(CLOSE.outdated, 'This pad and the service are of different releases. Reload the page.');
  const hello = message as Hello;
  if (!isHello(hello) || hello.writers.length > MAX_WRITERS)
    throw malformed(`hello must have a token, a name and at most ${MAX_WRITERS} writers.`);
  return { ...hello, name: hello.name.slice(0, MAX_NAME_CHARS).toWellFormed() };
}

/** Reads any later message. */
export function readMessage(data: string | ArrayBuffer): Exclude<ToRoom, Hello> {
  const { type, submissions, state } = parse(data, MAX_MESSAGE_CHARS);
  if (type === 'changes') return { type, submissions: readSubmissions(submissions) };
  if (type !== 'presence') throw malformed('After hello, a message must be changes or presence.');
  if ((data as string).length > MAX_PRESENCE_CHARS)
    throw new Fault(CLOSE.tooLarge, `Presence is longer than the limit of ${MAX_PRESENCE_CHARS} characters.`);
  if (!isFields(state)) throw malformed('The state of presence must be an object.');
  checkDepth(state, [], MAX_PRESENCE_DEPTH);
  return { type, state };
}
