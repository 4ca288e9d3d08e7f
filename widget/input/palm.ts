// Tells a resting hand from a finger.

/** A touch that covers more square px than this is a palm, not a fingertip. */
const MAX_FINGER_AREA_PX = 70 * 70;
/** Someone who has used a stylus this recently is taken to be holding it still. */
const STYLUS_HELD_MS = 10_000;

export const isPalm = (event: PointerEvent): boolean =>
  event.pointerType === 'touch' && event.width * event.height > MAX_FINGER_AREA_PX;

/**
 * Returns a test for a touch by the hand that holds a stylus, since many screens do not report a touch's size.
 * A finger on the toolbar shows that the stylus has been put down.
 */
export function trackStylus(): (event: PointerEvent) => boolean {
  let lastSeen = -Infinity;
  function note({ type, pointerType, timeStamp, target }: PointerEvent): void {
    if (pointerType === 'pen') lastSeen = timeStamp;
    else if (type === 'pointerdown' && (target as Element).closest?.('.tool-dock')) lastSeen = -Infinity;
  }
  addEventListener('pointerdown', note, true);
  addEventListener('pointermove', note, true);
  return ({ pointerType, timeStamp }) => pointerType === 'touch' && timeStamp - lastSeen < STYLUS_HELD_MS;
}
