import type { HTMLAttributes, JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { type Color, faded, mix } from '../../../../core/drawing/color.ts';
import { PALETTE } from '../../../../core/drawing/theme.ts';
import { linePath, polygonPath } from '../../../../core/geometry/path.ts';
import { type Point, point, radians, round } from '../../../../core/geometry/point.ts';
import {
  anglesOfRotation,
  composeRotations,
  type Rotation,
  rotated,
  rotationAbout,
  rotationOfAngles,
  type Vector,
} from '../../../../core/geometry/solids/space.ts';
import { isPlatonic, type SolidShape } from '../../../../core/lesson/components/maths/polyhedron.ts';
import {
  type Mesh,
  type MeshFace,
  meshOf,
} from '../../../../core/lesson/components/maths/polyhedron-mesh.ts';
import type { Locale } from '../../../../core/locales/locale.ts';
import { lightOn, shaded } from '../../../../core/tiles/solids/light.ts';
import type { Props } from '../../nodes.tsx';

/** A solid is first seen from a little above, as on a pad. */
const FIRST_VIEW: Vector = [66, 0, -18];
/** A drag across the whole picture turns the solid this far. */
const DRAG_DEGREES = 180;
const KEY_DEGREES = 15;
const MARGIN_PX = 3;
/** With more faces than this, the hidden edges would only be clutter. */
const MAX_SEE_THROUGH_FACES = 12;
const ARROWS: Record<string, Point> = {
  ArrowLeft: point(-KEY_DEGREES, 0),
  ArrowRight: point(KEY_DEGREES, 0),
  ArrowUp: point(0, -KEY_DEGREES),
  ArrowDown: point(0, KEY_DEGREES),
};
const { yellow, blue, green, red, teal, purple, orange } = PALETTE;
/** Faces with the same number of sides have the same colour, in every solid. */
const FACE_COLORS: Record<number, Color> = { 3: yellow, 4: blue, 5: green, 6: red, 8: teal, 10: purple };

const rolled = (turn: Rotation, { x, y }: Point): Rotation =>
  composeRotations(turn, rotationAbout([-y, x, 0], radians(Math.hypot(x, y))));

const isAngles = (value: unknown): value is Vector =>
  Array.isArray(value) && value.length === 3 && value.every(Number.isFinite);

function nameOf(shape: SolidShape, { t }: Locale): string {
  if ('sides' in shape) return t(`lesson.solid.${shape.name}`, { sides: shape.sides });
  const { name } = shape;
  return isPlatonic(name) ? t(`solid.${name}`) : t(`lesson.solid.${name}`);
}

function describe(shape: SolidShape, { faces, edges, vertices }: Mesh, locale: Locale): string {
  return locale.t('tile.polyhedron.counts', {
    name: nameOf(shape, locale),
    faces: faces.length,
    edges: edges.length,
    vertices: vertices.length,
  });
}

function drawSolid(mesh: Mesh, turn: Rotation, size: number, color: Color | undefined): JSX.Element {
  const scale = (size / 2 - MARGIN_PX) / mesh.radius;
  const at = (index: number): Point => {
    const [x, y] = rotated(turn, mesh.vertices[index] as Vector);
    return point(size / 2 + x * scale, size / 2 + y * scale);
  };
  const isNear = ({ normal }: MeshFace): boolean => rotated(turn, normal)[2] > 0;
  const hidden =
    mesh.faces.length > MAX_SEE_THROUGH_FACES ? [] : mesh.edges.filter(({ faces }) => !faces.some(isNear));
  return (
    <>
      {mesh.faces.filter(isNear).map(({ corners, normal }) => {
        const own = color ?? FACE_COLORS[corners.length] ?? orange;
        const fill = shaded(own, lightOn(rotated(turn, normal)));
        return (
          <path
            key={corners}
            d={polygonPath(corners.map(at))}
            fill={fill}
            stroke={mix(own, '#000000', 0.4)}
          />
        );
      })}
      <path
        d={hidden.map(({ ends }) => linePath(...ends.map(at))).join('')}
        stroke={faded('#000000', 0.4)}
        stroke-dasharray="3 4"
      />
    </>
  );
}

export function PolyhedronView({ node, model }: Props<'polyhedron'>): JSX.Element {
  const { locale } = model.reader;
  const { shape, height: size, key, color, isTurnable, attributes } = node;
  const mesh = useMemo(() => meshOf(shape), [shape]);
  const saved = model.get('components', key);
  /** The rotation during a drag, which is saved only at its end. */
  const [dragged, setDragged] = useState<Rotation>();
  const drag = useRef<{ id: number; last: Point; turn: Rotation }>(undefined);
  const turn = dragged ?? rotationOfAngles(isTurnable && isAngles(saved) ? saved : FIRST_VIEW);
  const save = (rotation: Rotation): void =>
    model.act({
      kind: 'components',
      key,
      value: anglesOfRotation(rotation).map((degrees) => round(degrees, 2)),
    });

  function endDrag({ pointerId, type }: PointerEvent): void {
    if (drag.current?.id !== pointerId) return;
    // The browser cancels a touch that turns out to scroll the page.
    if (dragged && type === 'pointerup') save(drag.current.turn);
    drag.current = undefined;
    setDragged(undefined);
  }

  const description = node.description ?? describe(shape, mesh, locale);
  const controls: HTMLAttributes<HTMLSpanElement> = {
    role: 'application',
    tabIndex: 0,
    'aria-label': `${description}. ${locale.t('lesson.solid.help')}`,
    onPointerDown({ currentTarget, pointerId, clientX, clientY, button }) {
      if (button || drag.current) return;
      currentTarget.setPointerCapture(pointerId);
      drag.current = { id: pointerId, last: point(clientX, clientY), turn };
    },
    onPointerMove({ currentTarget, pointerId, clientX, clientY }) {
      const now = drag.current;
      if (!now || now.id !== pointerId) return;
      const rate = DRAG_DEGREES / currentTarget.clientWidth;
      now.turn = rolled(now.turn, point((clientX - now.last.x) * rate, (clientY - now.last.y) * rate));
      now.last = point(clientX, clientY);
      setDragged(now.turn);
    },
    onPointerUp: endDrag,
    onPointerCancel: endDrag,
    onKeyDown(event) {
      const arrow = ARROWS[event.key];
      if (arrow) save(rolled(turn, arrow));
      else if (event.key === 'Home') model.act({ kind: 'components', key });
      else return;
      event.preventDefault();
    },
  };

  return (
    <span {...attributes} class={`l-solid ${attributes.class ?? ''}`}>
      <span
        style={{ width: `${size}px` }}
        {...(isTurnable ? controls : { role: 'img', 'aria-label': description })}
      >
        <svg viewBox={`0 0 ${size} ${size}`} aria-hidden="true">
          {drawSolid(mesh, turn, size, color)}
        </svg>
      </span>
    </span>
  );
}
