import { ImageOff, Maximize2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Props } from '../../nodes.tsx';
import { Lightbox, visibleArea } from './lightbox.tsx';
import { Missing } from './missing.tsx';

export function Picture({ node, model }: Props<'picture'>): JSX.Element {
  const { url, alt, hasLightbox } = node;
  const { t } = model.reader.locale;
  const image = useRef<HTMLImageElement>(null);
  const [failedUrl, setFailedUrl] = useState<string>();
  const [area, setArea] = useState<DOMRectReadOnly>();
  if (failedUrl === url)
    return <Missing icon={ImageOff} message={t('lesson.picture.missing')} description={alt} />;

  const { naturalWidth = 0, naturalHeight = 0 } = image.current ?? {};
  return (
    <>
      <img ref={image} loading="lazy" src={url} alt={alt} onError={() => setFailedUrl(url)} />
      {hasLightbox && (
        <button
          type="button"
          class="l-cover l-enlarge"
          aria-label={t('lesson.picture.enlarge')}
          aria-haspopup="dialog"
          onClick={() => visibleArea().then(setArea)}
        >
          <Maximize2 />
        </button>
      )}
      {area && (
        <Lightbox
          node={node}
          model={model}
          area={area}
          ratio={naturalWidth / naturalHeight || 1}
          onClose={() => setArea(undefined)}
        />
      )}
    </>
  );
}
