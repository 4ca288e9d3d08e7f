import { signal } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';
import type { Tasks } from '../state/tasks.ts';

/**
 * Returns a component whose code is fetched when it is first rendered. If that fails, the next render tries
 * again.
 */
export function lazy<P extends object>(
  load: () => Promise<{ default: ComponentType<P> }>,
): (props: P & { tasks: Tasks }) => JSX.Element | null {
  const loaded = signal<ComponentType<P> | undefined>(undefined);
  let loading = false;
  return (props) => {
    const Loaded = loaded.value;
    if (!Loaded && !loading) {
      loading = true;
      props.tasks.track(load()).then((module) => {
        loading = false;
        loaded.value = module?.default;
      });
    }
    return Loaded ? <Loaded {...props} /> : null;
  };
}
