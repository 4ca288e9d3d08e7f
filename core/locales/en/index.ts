import { access } from './access.ts';
import { activities } from './activities.ts';
import { algebra } from './algebra.ts';
import { applications } from './applications.ts';
import { data } from './data.ts';
import { editor } from './editor.ts';
import { fractions } from './fractions.ts';
import { geometry } from './geometry.ts';
import { host } from './host.ts';
import { lesson } from './lesson.ts';
import { links } from './links.ts';
import { numbers } from './numbers.ts';
import { polygons } from './polygons.ts';
import { room } from './room.ts';
import { tiles } from './tiles.ts';

export const en = {
  ...host,
  ...editor,
  ...access,
  ...room,
  ...tiles,
  ...polygons,
  ...fractions,
  ...data,
  ...numbers,
  ...algebra,
  ...geometry,
  ...applications,
  ...activities,
  ...lesson,
  ...links,
};
