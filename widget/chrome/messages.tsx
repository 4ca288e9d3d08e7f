import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Locale } from '../../core/locales/locale.ts';
import type { Notices } from '../state/notices.ts';
import { IconButton } from '../ui/buttons.tsx';

// A toast stays long enough to be noticed, and then for a child to read each of its characters.
const TOAST_BASE_MS = 4000;
const TOAST_PER_CHARACTER_MS = 70;

/** Shows the toast, and the announcement for screen readers. */
export function Messages({ notices, locale }: { notices: Notices; locale: Locale }): JSX.Element {
  const toast = notices.toast.value;
  const announcement = notices.announcement.value;
  const dismiss = (): void => notices.dismiss();
  useEffect(() => {
    const timer = toast && setTimeout(dismiss, TOAST_BASE_MS + TOAST_PER_CHARACTER_MS * toast.text.length);
    return () => clearTimeout(timer);
  }, [toast]);
  return (
    <>
      <div class="toasts" role="alert">
        {toast && (
          <div class="toast">
            <p>{toast.text}</p>
            <IconButton icon={X} label={locale.t('common.close')} onClick={dismiss} />
          </div>
        )}
      </div>
      <div class="unseen" role="status">
        {announcement && <p key={announcement}>{announcement.text}</p>}
      </div>
    </>
  );
}
