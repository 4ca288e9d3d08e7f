import type { JSX } from 'preact';
import type { Locale } from '../../core/locales/locale.ts';
import type { Link } from '../frame/link.ts';
import type { Host } from '../state/host.ts';
import type { Tasks } from '../state/tasks.ts';
import { lazy } from '../ui/lazy.tsx';

interface CustomButtonsDeps {
  host: Host;
  link: Link;
  tasks: Tasks;
  locale: Locale;
}

const ButtonSnapshot = lazy(() => import('./button-snapshot.tsx'));

/** Shows the host's buttons for one bar. A button with an unknown target goes on the toolbar. */
export function CustomButtons({
  deps,
  target,
}: {
  deps: CustomButtonsDeps;
  target: 'toolbar' | 'settings';
}): JSX.Element {
  const buttons = deps.host.buttons.value.filter(
    (button) => (button.target === 'settings') === (target === 'settings'),
  );
  return (
    <>
      {buttons.map((button) => (
        <ButtonSnapshot tasks={deps.tasks} key={button.id} deps={deps} button={button} />
      ))}
    </>
  );
}
