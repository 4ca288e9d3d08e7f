import type { ComponentType } from 'preact';
import type { Fields } from '../../core/base/json.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import type { Point } from '../../core/geometry/point.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { Stage } from '../canvas/stage.ts';
import type { ControlLayer } from '../input/control-layer.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';

interface EditorDeps {
  model: Model;
  camera: Camera;
  stage: Stage;
  controls: ControlLayer;
  notices: Notices;
  locale: Locale;
}

export interface EditorProps {
  deps: EditorDeps;
  /** The tile as it was when the editor opened. */
  node: SceneNode;
  /** The tile's fields as the editor shows them. An editor that shows someone else's edit records that here. */
  shown: Fields;
  /** The point that was clicked to open the editor, in canvas coordinates. */
  clickedAt: Point | undefined;
  /** Shows these fields on the tile. If the last call says `empty`, the tile is removed when the editor closes. */
  change(fields: Fields, empty?: boolean): void;
  /** Commits what was typed as one change, and returns the focus to the canvas. */
  close(): void;
}

/** What a panel that a tile names in `editing.authorPanel` is given. */
export interface AuthorPanelProps {
  deps: Pick<EditorDeps, 'locale' | 'stage'> & { edits: Edits };
  node: SceneNode;
}

export interface OpenEditor {
  /** The id of the tile that is being edited. */
  id: string;
  Editor: ComponentType<EditorProps>;
  props: EditorProps;
}
