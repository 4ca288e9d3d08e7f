import type { ComponentReader } from '../../step-context.ts';
import type { Part } from '../../tree.ts';
import { type Equation, type EquationRow, readEquation, readEquationSystem } from './equation.ts';
import { type Graph, readGraph } from './graph.ts';
import { type PolyhedronSettings, readPolyhedron } from './polyhedron.ts';

export { judgeEquation, refusesOwnSolution } from './equation-marking.ts';

export interface MathsParts {
  equation: Equation;
  equationRow: EquationRow;
  graph: Graph;
  polyhedron: PolyhedronSettings;
}

export type MathsInput = Part<'equation'>;

export const MATHS_READERS: Record<string, ComponentReader> = {
  'x-equation': readEquation,
  'x-equation-system': readEquationSystem,
  'x-coordinate-system': readGraph,
  'x-polyhedron': readPolyhedron,
};
