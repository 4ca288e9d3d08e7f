import type { LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';

interface Props {
  icon: LucideIcon;
  message: string;
  description: string | undefined;
}

/** Stands in for a file that could not be loaded. The author's description says more than our message does. */
export function Missing({ icon: Icon, message, description }: Props): JSX.Element {
  return (
    <span class="l-missing" role="img" aria-label={`${message} ${description ?? ''}`.trim()} title={message}>
      <Icon strokeWidth={1.5} />
      <span dir="auto">{description || message}</span>
    </span>
  );
}
