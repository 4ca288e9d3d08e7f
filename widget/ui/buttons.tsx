import type { LucideIcon } from 'lucide-preact';
import type { ButtonHTMLAttributes, HTMLAttributes, JSX } from 'preact';
import { useRoving } from './roving.ts';

export interface IconButtonProps
  extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'icon' | 'label' | 'role'> {
  icon?: LucideIcon | undefined;
  label: string;
  /** The tooltip, if it says more than the label. */
  tip?: string | undefined;
}

/** Shows a button with an icon. In a menu, the label shows beside the icon. */
export function IconButton({ icon: Icon, label, tip, children, ...rest }: IconButtonProps): JSX.Element {
  return (
    <button type="button" class="icon-button" aria-label={label} data-tip={tip ?? label} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

export interface BarProps extends Omit<HTMLAttributes<HTMLDivElement>, 'label' | 'role'> {
  label: string;
}

/** Shows a row of controls that share one tab stop. */
export function Bar({ label, class: kind = '', ...rest }: BarProps): JSX.Element {
  const ref = useRoving<HTMLDivElement>();
  return <div ref={ref} role="toolbar" aria-label={label} class={`bar ${kind}`} {...rest} />;
}
