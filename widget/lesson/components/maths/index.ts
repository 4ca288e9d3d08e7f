import type { MathsParts } from '../../../../core/lesson/components/maths/index.ts';
import type { Loaders } from '../../on-demand.tsx';

export const MATHS_LOADERS: Loaders<keyof MathsParts> = {
  equation: async () => (await import('./equation.tsx')).EquationView,
  equationRow: async () => (await import('./equation-row.tsx')).EquationRow,
  graph: async () => (await import('./graph.tsx')).GraphView,
  polyhedron: async () => (await import('./polyhedron.tsx')).PolyhedronView,
};
