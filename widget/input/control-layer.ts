import { type Box, boxAround, grown, heightOf, widthOf } from '../../core/geometry/box.ts';
import { direction, distance, type Point } from '../../core/geometry/point.ts';
import type { Stage } from '../canvas/stage.ts';
import { setAttributes } from '../frame/attributes.ts';
import type { LiveTiles } from '../live/live-tiles.ts';
import type { Notices } from '../state/notices.ts';
import { ARROWS, nearestTowards } from './arrows.ts';
import type { Control } from './control.ts';

interface ControlLayerDeps {
  stage: Stage;
  live: LiveTiles;
  notices: Notices;
}

/** The space in screen px that a handle takes up around its centre. */
const HANDLE_RADIUS_PX = 14;

function createButton(): HTMLButtonElement {
  const button = document.createElement('button');
  button.append(document.createElement('i'));
  return button;
}

/** Shows the handles of the selection as real buttons, which keep their size at any zoom. */
export class ControlLayer {
  readonly element = document.createElement('div');
  private readonly deps: ControlLayerDeps;
  private readonly list: () => Control[];
  private readonly buttons = new Map<string, HTMLButtonElement>();
  private controls: Control[] = [];
  private isHolding = false;

  /** `list` returns the controls that should show now. */
  constructor(deps: ControlLayerDeps, list: () => Control[]) {
    this.list = list;
    this.deps = deps;
    this.element.className = 'controls';
    deps.stage.element.append(this.element);
    deps.stage.watchers.add(() => this.sync());
    this.element.addEventListener('keydown', (event) => this.onKey(event));
    for (const name of ['keyup', 'focusout']) this.element.addEventListener(name, () => this.releaseHandle());
  }

  /** The boxes that the action bar must not cover, in screen coordinates. */
  get boxes(): Box[] {
    return this.list()
      .filter(({ kind }) => kind !== 'area')
      .map(({ at }) => grown(boxAround([at]), HANDLE_RADIUS_PX));
  }

  /** Returns the nearest handle within `reach` px of a screen point. */
  near(p: Point, reach: number): Control | undefined {
    const inReach = this.list().filter(({ kind, at }) => kind !== 'area' && distance(at, p) <= reach);
    return inReach.sort((a, b) => distance(a.at, p) - distance(b.at, p))[0];
  }

  focusFirst(): void {
    this.sync();
    this.element.querySelector('button')?.focus({ preventScroll: true });
  }

  private sync(): void {
    const hadFocus = this.element.contains(document.activeElement);
    this.controls = this.list();
    const keys = new Set(this.controls.map(({ key }) => key));
    for (const [key, button] of this.buttons) {
      if (keys.has(key)) continue;
      button.remove();
      this.buttons.delete(key);
    }
    const roving = this.controls.filter((control) => !control.step);
    const stop = roving.find(({ key }) => this.buttons.get(key) === document.activeElement) ?? roving[0];
    for (const control of this.controls) this.place(control, !!control.step || control === stop);
    if (hadFocus && !this.element.contains(document.activeElement)) this.deps.stage.mirror.focus();
  }

  private place(control: Control, isTabStop: boolean): void {
    const { key, kind, name, label, at, area, readout, stem, adds, rail: [start, end] = [] } = control;
    const button = this.buttons.get(key) ?? this.element.appendChild(createButton());
    this.buttons.set(key, button);
    setAttributes(button, {
      class: kind + (adds ? ' adds' : '') + (start ? ' railed' : ''),
      'data-handle': name,
      'aria-label': label,
      'data-readout': readout,
      tabindex: isTabStop ? '0' : '-1',
    });
    button.style.cssText = area
      ? `left:${area.minX}px;top:${area.minY}px;width:${widthOf(area)}px;height:${heightOf(area)}px`
      : `left:${at.x}px;top:${at.y}px;--stem:${stem ?? 0}deg`;
    if (start && end)
      button.style.cssText += `--rail:${distance(start, end)}px;--along:${distance(start, at)}px;--turn:${direction(start, end)}deg`;
  }

  private releaseHandle(): void {
    if (this.isHolding) this.deps.live.releaseHandle();
    this.isHolding = false;
  }

  private onKey(event: KeyboardEvent): void {
    const control = this.controls.find(({ key }) => this.buttons.get(key) === event.target);
    const arrow = ARROWS[event.key];
    if (!control || !(arrow || event.key === 'Enter' || event.key === ' ')) return;
    event.preventDefault();
    event.stopPropagation();
    if (!arrow && control.hold) {
      if (!event.repeat) control.hold();
      this.isHolding = true;
      return;
    }
    if (!arrow) control.press?.();
    else if (control.step) control.step(arrow.x - arrow.y, arrow);
    else {
      // Handles that can only be pressed share one tab stop, and the arrow keys move between them.
      const others = this.controls.filter((other) => !other.step);
      const next =
        (arrow.y && nearestTowards(others, control, arrow, ({ at }) => at)) ||
        others[(others.indexOf(control) + arrow.x + arrow.y + others.length) % others.length];
      this.buttons.get(next?.key ?? '')?.focus({ preventScroll: true });
    }
    this.sync();
    const label = document.activeElement?.getAttribute('aria-label');
    if (label && document.activeElement === event.target) this.deps.notices.announce(label);
  }
}
