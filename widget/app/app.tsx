import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Messages } from '../chrome/messages.tsx';
import { SettingsBar } from '../chrome/settings-bar.tsx';
import { Sidebar, SidebarOpener } from '../chrome/sidebar.tsx';
import { Toolbar } from '../chrome/toolbar.tsx';
import { lazy } from '../ui/lazy.tsx';
import { bindTooltip } from '../ui/tooltip.ts';
import type { Pad } from './pad.ts';

const AuthorBar = lazy(() => import('../authoring/author-bar.tsx'));
const ActionBar = lazy(() => import('../chrome/action-bar.tsx'));

/** Shows the open editor, or else the action bar of the selection. */
function EditorOrActionBar({ pad }: { pad: Pad }): JSX.Element | null {
  const editing = pad.ui.editing.value;
  if (editing) return <editing.Editor key={editing} {...editing.props} />;
  const hasActions =
    pad.model.selection.value.length > 0 &&
    !pad.host.readOnly &&
    !pad.ui.cabling.value &&
    !pad.ui.carrying.value &&
    !pad.toolbox.active.hidden;
  return hasActions ? <ActionBar tasks={pad.tasks} deps={pad} /> : null;
}

export function App({ pad }: { pad: Pad }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const { largeUI, highContrast } = pad.model.options;
  useLayoutEffect(() => {
    holder.current?.append(pad.stage.element);
    bindTooltip();
  }, []);
  useLayoutEffect(() => {
    document.documentElement.toggleAttribute('data-large', largeUI);
    document.documentElement.toggleAttribute('data-contrast', highContrast);
  }, [largeUI, highContrast]);
  return (
    <>
      {(pad.ui.endPreview.value || pad.host.config.value.authoring) && !pad.host.readOnly && (
        <AuthorBar tasks={pad.tasks} deps={pad} />
      )}
      <Sidebar deps={pad} />
      <main class="workspace">
        <h1 class="unseen">{pad.locale.t('host.title')}</h1>
        <SidebarOpener deps={pad} />
        <div ref={holder} />
        <EditorOrActionBar pad={pad} />
        <Toolbar deps={pad} />
        <SettingsBar deps={pad} />
        <Messages notices={pad.notices} locale={pad.locale} />
      </main>
    </>
  );
}
