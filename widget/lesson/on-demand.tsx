// Loads the code of a component when a lesson first shows one.
import { type Signal, signal } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';
import type { ComponentParts } from '../../core/lesson/components/index.ts';
import { CONTROL_LOADERS } from './components/controls/index.ts';
import { FIGURE_LOADERS } from './components/figures/index.ts';
import { MATHS_LOADERS } from './components/maths/index.ts';
import { Placeholder, type Props } from './nodes.tsx';

type Kind = keyof ComponentParts;
export type Loaders<Kinds extends Kind> = { [Type in Kinds]: () => Promise<ComponentType<Props<Type>>> };

const LOADERS: Loaders<Kind> = { ...CONTROL_LOADERS, ...FIGURE_LOADERS, ...MATHS_LOADERS };

const views = new Map<Kind, Signal<unknown>>();

function viewOf<Type extends Kind>(type: Type): ComponentType<Props<Type>> | 'failed' | undefined {
  const view = views.get(type) ?? signal();
  if (!views.has(type)) {
    views.set(type, view);
    const load: () => Promise<unknown> = LOADERS[type];
    load()
      .catch(() => 'failed')
      .then((loaded) => {
        view.value = loaded;
      });
  }
  return view.value as ComponentType<Props<Type>> | 'failed' | undefined;
}

/** Until its code has arrived, a component with a `height` keeps that much room, so that the text does not jump. */
export function OnDemand<Type extends Kind>({ node, model }: Props<Type>): JSX.Element {
  const { type, height } = node as { type: Type; height?: number };
  const View = viewOf(type);
  if (View === 'failed') return <Placeholder model={model} />;
  if (View) return <View node={node} model={model} />;
  return <span aria-busy="true" style={height ? { display: 'block', height: `${height}px` } : undefined} />;
}
