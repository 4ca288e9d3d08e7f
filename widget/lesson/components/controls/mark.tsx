import { Check, X } from 'lucide-preact';
import type { JSX } from 'preact';

/** Shows a verdict as an icon, so that it does not depend on colour alone. */
export function Mark({ isRight, label }: { isRight: boolean; label: string }): JSX.Element {
  const Icon = isRight ? Check : X;
  return <Icon class="l-mark" role="img" aria-hidden={false} aria-label={label} strokeWidth={3} />;
}
