import { type Signal, signal } from '@preact/signals';
import type { Config, CustomButton } from '../../core/protocol/messages.ts';
import type { Link } from '../frame/link.ts';

/** Holds what the host's page has set for this pad, apart from the document, and asks it to store files. */
export class Host {
  readonly config: Signal<Config>;
  /** Whether there is a step to undo, and one to redo. */
  readonly history = signal({ undo: false, redo: false });
  readonly buttons = signal<CustomButton[]>([]);
  private readonly link: Link;
  /** The function that resolves each unanswered upload, by the id of its message. */
  private readonly uploads = new Map<number, (url: string | undefined) => void>();
  private lastUploadId = 0;

  constructor(link: Link, config: Config) {
    this.link = link;
    this.config = signal(config);
  }

  get readOnly(): boolean {
    return this.config.value.readOnly;
  }

  /** Resolves to the URL at which the host has stored the file, or to `undefined` if that failed. */
  upload(file: File): Promise<string | undefined> {
    this.lastUploadId++;
    const id = this.lastUploadId;
    this.link.send({ type: 'upload', id, file });
    return new Promise((resolve) => this.uploads.set(id, resolve));
  }

  finishUpload(id: number, url: string | undefined): void {
    this.uploads.get(id)?.(url);
    this.uploads.delete(id);
  }
}
