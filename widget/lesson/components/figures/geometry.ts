// Loads the geometry of figures when a step first needs it.
import { signal } from '@preact/signals';

export type Geometry = Pick<
  typeof import('../../../../core/lesson/figure/solve.ts'),
  'GEOMETRY' | 'solveFigures'
>;

const geometry = signal<Geometry>();
let loading: Promise<void> | undefined;

export function loadGeometry(): Promise<void> {
  loading ??= import('../../../../core/lesson/figure/solve.ts').then(({ GEOMETRY, solveFigures }) => {
    geometry.value = { GEOMETRY, solveFigures };
  });
  return loading;
}

export function loadedGeometry(): Geometry | undefined {
  // A failure is shown by the figure, which waits for the same promise.
  if (!loading) loadGeometry().catch(() => undefined);
  return geometry.value;
}
