import { Pause, Play, VideoOff } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Props } from '../../nodes.tsx';
import { Missing } from './missing.tsx';
import { prefersReducedMotion } from './motion.ts';

/** Shows a video. It starts only when the learner asks, and has sound only after a press. */
export function Video({ node, model }: Props<'video'>): JSX.Element {
  const { url, poster, label, hasControls, hasAudio, playsOnHover, loops } = node;
  const { t } = model.reader.locale;
  const ref = useRef<HTMLVideoElement>(null);
  const isPreview = useRef(false);
  const [isPlaying, setPlaying] = useState(false);
  const [failedUrl, setFailedUrl] = useState<string>();

  function play(byHover: boolean): void {
    const video = ref.current as HTMLVideoElement;
    isPreview.current = byHover;
    video.muted = byHover || !hasAudio;
    // A pause may interrupt the start, which is no fault. A missing file is reported by the `error` event.
    video.play().catch(() => undefined);
  }

  function onPointerEnter({ pointerType }: PointerEvent): void {
    if (playsOnHover && pointerType === 'mouse' && ref.current?.paused && !prefersReducedMotion()) play(true);
  }

  function onPointerLeave(): void {
    if (isPreview.current) ref.current?.pause();
    isPreview.current = false;
  }

  // A video in a tab or a slide that is put away would play on with no button to pause it.
  useEffect(() => {
    const video = ref.current;
    const observer = new ResizeObserver(() => video?.offsetWidth || video?.pause());
    if (video) observer.observe(video);
    return () => observer.disconnect();
  }, [url]);

  if (failedUrl === url)
    return <Missing icon={VideoOff} message={t('lesson.video.missing')} description={label} />;
  const hover = { onPointerEnter, onPointerLeave };
  return (
    <>
      <video
        ref={ref}
        src={url}
        poster={poster}
        preload={poster ? 'none' : 'metadata'}
        controls={hasControls}
        loop={loops}
        muted={!hasAudio}
        playsInline
        aria-label={label ?? t('lesson.video')}
        onPlay={() => setPlaying(true)}
        onPause={() => setPlaying(false)}
        onError={() => setFailedUrl(url)}
        {...hover}
      />
      {!hasControls && (
        <button
          type="button"
          class="l-cover l-watch"
          data-playing={isPlaying || undefined}
          aria-label={t(isPlaying ? 'handle.pause' : 'action.play')}
          onClick={() => (isPlaying ? ref.current?.pause() : play(false))}
          {...hover}
        >
          {isPlaying ? <Pause /> : <Play />}
        </button>
      )}
    </>
  );
}
