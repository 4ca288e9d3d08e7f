// The frame's side of a room. This chunk loads with the SDK's first `room` message.
import { effect } from '@preact/signals';
import { render } from 'preact';
import type { Change } from '../../core/document/change.ts';
import { type FromRoom, isFinalClose, type User } from '../../core/protocol/room/messages.ts';
import type { FromRoomLink, ToRoomLink } from '../../core/protocol/room/relay.ts';
import type { Link } from '../frame/link.ts';
import { adapt, type ConflictsDeps, meetChange } from './conflicts.ts';
import { People } from './people.ts';
import { readPresence } from './presence.ts';
import { PresenceLayer, type PresenceLayerDeps } from './presence-layer.ts';
import { PresenceSender, type PresenceSenderDeps } from './presence-sender.ts';
import { RoomBar } from './room-bar.tsx';
import { RoomSocket } from './socket.ts';
import { Standing } from './standing.ts';

type RoomDeps = ConflictsDeps & PresenceLayerDeps & PresenceSenderDeps & { link: Link };

/** The frame's page is at `/embed/{version}/{locale}`, and the service may lie under a path. */
function socketUrl(roomId: string): string {
  const { href } = new URL(`../../api/v1/rooms/${encodeURIComponent(roomId)}/socket`, location.href);
  return href.replace(/^http/, 'ws');
}

export class Room {
  private readonly deps: RoomDeps;
  private readonly standing = new Standing();
  private readonly people: People;
  private readonly layer: PresenceLayer;
  private readonly sender: PresenceSender;
  private socket: RoomSocket | undefined;

  constructor(deps: RoomDeps) {
    this.deps = deps;
    this.people = new People(deps.locale);
    this.layer = new PresenceLayer(deps, this.people);
    this.sender = new PresenceSender(deps, (state) => this.socket?.send({ type: 'presence', state }));
    deps.model.adapt = (change) => adapt(deps, change);
    const holder = document.createElement('div');
    holder.className = 'room';
    deps.stage.element.closest('.workspace')?.append(holder);
    render(<RoomBar locale={deps.locale} standing={this.standing} people={this.people} />, holder);
    // Nothing is saved in an author's preview.
    effect(() => {
      holder.hidden = !!deps.ui.endPreview.value;
    });
    // Painting also moves the action bar out of the way of a new message.
    new ResizeObserver(() => deps.stage.requestPaint()).observe(
      holder.querySelector('.room-notes') as Element,
    );
  }

  /** Acts on a message from the SDK. */
  receive(relay: ToRoomLink): void {
    switch (relay.type) {
      case 'open':
        this.socket ??= new RoomSocket(socketUrl(relay.roomId), (event) => this.fromSocket(event));
        break;
      case 'send':
        this.socket?.send(relay.message);
        break;
      case 'reconnect':
        this.socket?.reconnect();
        break;
      case 'status':
        this.standing.update(relay.state, relay.isKept);
        break;
      case 'overtaken':
        this.deps.notices.notify(this.deps.locale.t('room.overtaken'));
        break;
      case 'refused':
        // A viewer's refused change can only be the host's, and the bar already says why.
        this.standing.wasRefused.value = this.standing.role.peek() !== 'view';
    }
  }

  /** This is called just before a change that the user did not make is applied. */
  meet(change: Change): void {
    meetChange(this.deps, change);
  }

  private fromSocket(relay: FromRoomLink): void {
    if (relay.type === 'received') this.fromRoom(relay.message);
    else if (relay.type === 'closed') {
      this.setUsers([]);
      if (isFinalClose(relay.code)) this.standing.finalCode.value = relay.code;
    }
    if (relay.type !== 'received' || relay.message.type !== 'presence')
      this.deps.link.send({ type: 'room', relay });
  }

  private fromRoom(message: FromRoom): void {
    if (message.type === 'presence') this.layer.show(message.id, readPresence(message.state));
    else if (message.type === 'users') this.setUsers(message.users);
    else if (message.type === 'welcome') {
      this.people.selfId = message.you;
      this.standing.role.value = message.role;
    }
  }

  private setUsers(users: User[]): void {
    this.people.update(users);
    this.sender.setAudience(this.people.others.map(({ id }) => id));
  }
}
