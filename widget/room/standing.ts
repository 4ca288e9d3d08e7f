import { signal } from '@preact/signals';
import type { MessageKey } from '../../core/locales/locale.ts';
import { CLOSE, type Role } from '../../core/protocol/room/messages.ts';
import type { SaveState } from '../../core/protocol/room/relay.ts';

/** A save that takes less than this is never shown as under way. */
const QUICK_SAVE_MS = 1000;

export type Badge = SaveState | 'connecting' | 'viewOnly' | 'ended';

/** Holds how the pad stands with its room, and chooses the words for that. */
export class Standing {
  /** This is `undefined` until the room has first answered. */
  readonly role = signal<Role | undefined>(undefined);
  /** The code with which the room has closed the socket for good. */
  readonly finalCode = signal<number | undefined>(undefined);
  /** Whether a change was refused, and the user has not yet dismissed the message. */
  readonly wasRefused = signal(false);
  private readonly state = signal<SaveState>('saving');
  private readonly isKept = signal(true);
  private timer: ReturnType<typeof setTimeout> | undefined;

  get badge(): Badge {
    if (this.finalCode.value) return 'ended';
    if (this.state.value === 'offline') return 'offline';
    if (!this.role.value) return 'connecting';
    return this.role.value === 'view' ? 'viewOnly' : this.state.value;
  }

  /** The explanation that shows for as long as it is true. */
  get note(): MessageKey | undefined {
    const code = this.finalCode.value;
    if (code === CLOSE.erased) return 'room.erased';
    if (code === CLOSE.token) return 'host.badToken';
    if (code) return code === CLOSE.outdated && this.isKept.value ? 'room.outdated' : 'room.failed';
    if (this.state.value !== 'offline') return undefined;
    if (!this.role.value || this.role.value === 'view') return 'room.unreachable';
    return this.isKept.value ? 'room.kept' : 'room.notKept';
  }

  update(state: SaveState, isKept: boolean): void {
    this.isKept.value = isKept;
    if (state === 'saving' && this.state.peek() === 'saved') {
      this.timer ??= setTimeout(() => {
        this.state.value = state;
      }, QUICK_SAVE_MS);
      return;
    }
    clearTimeout(this.timer);
    this.timer = undefined;
    this.state.value = state;
  }
}
