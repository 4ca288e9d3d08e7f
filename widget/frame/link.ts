import { batched } from '../../core/protocol/batch.ts';
import type { Stamped, ToHost, ToWidget } from '../../core/protocol/messages.ts';
import { messagesToWidget } from '../../core/protocol/validate.ts';

/** The widget's end of the `MessageChannel` to the SDK. */
export class Link {
  /** The sequence number of the last message from the SDK that has been acted on. */
  seq = 0;
  /** An interceptor sees each message first. A message for which it returns true goes no further. */
  interceptor: { outgoing(message: ToHost): boolean; incoming(message: ToWidget): boolean } | undefined;
  private readonly port: MessagePort;
  private readonly post: (message: Stamped<ToHost>) => void;

  constructor(port: MessagePort) {
    this.port = port;
    this.post = batched((batch) => port.postMessage(batch));
  }

  send(message: ToHost): void {
    if (!this.interceptor?.outgoing(message)) this.post({ ...message, seq: this.seq });
  }

  /** Until this is called, the SDK's messages wait in the port unread. */
  listen(receive: (messages: Stamped<ToWidget>[]) => void): void {
    this.port.onmessage = ({ data }) => receive(messagesToWidget(data));
  }
}
