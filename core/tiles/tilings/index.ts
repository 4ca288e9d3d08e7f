import { aperiodicHat } from './aperiodic-hat.ts';
import { fractal } from './fractal.ts';
import { garden } from './garden.ts';
import { keyed } from './keyed.ts';
import { kolam } from './kolam.ts';
import { penrose } from './penrose.ts';
import { tantrix } from './tantrix.ts';

export default [penrose, garden, aperiodicHat, kolam, tantrix, fractal].map(keyed);
