import { effect, signal, untracked } from '@preact/signals';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';

/** Keeps the page's theme and the scene's settings in step with the host's configuration and the system's theme. */
export function followAppearance(model: Model, host: Host): void {
  const query = matchMedia('(prefers-color-scheme: dark)');
  const prefersDark = signal(query.matches);
  query.addEventListener('change', () => {
    prefersDark.value = query.matches;
  });
  let last = '';
  effect(() => {
    const { theme, themeColours, authoring, exportToCL } = host.config.value;
    const settings = {
      dark: theme === 'dark' || (theme === 'auto' && prefersDark.value),
      colors: themeColours,
      authoring,
      exportToCL,
    };
    if (JSON.stringify(settings) === last) return;
    last = JSON.stringify(settings);
    document.documentElement.dataset.theme = settings.dark ? 'dark' : 'light';
    untracked(() => model.configure(settings));
  });
}
