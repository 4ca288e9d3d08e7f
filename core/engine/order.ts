/**
 * Groups `ids` so that each group comes after all it depends on. A group of more than one is a cycle.
 * This is Tarjan's algorithm with its own stack, since a construction may be thousands of steps long.
 */
export function dependencyOrder(
  ids: ReadonlySet<string>,
  dependenciesOf: (id: string) => string[],
): string[][] {
  interface Visit {
    id: string;
    index: number;
    low: number;
    left: string[];
    open: boolean;
  }
  const visits = new Map<string, Visit>();
  const open: Visit[] = [];
  const groups: string[][] = [];

  function enter(id: string): Visit {
    const visit = {
      id,
      index: visits.size,
      low: visits.size,
      left: dependenciesOf(id).filter((d) => ids.has(d)),
      open: true,
    };
    visits.set(id, visit);
    open.push(visit);
    return visit;
  }

  for (const root of ids) {
    if (visits.has(root)) continue;
    const trail = [enter(root)];
    for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
      const next = visit.left.pop();
      if (next !== undefined) {
        const seen = visits.get(next);
        if (!seen) trail.push(enter(next));
        else if (seen.open) visit.low = Math.min(visit.low, seen.index);
        continue;
      }
      trail.pop();
      const parent = trail.at(-1);
      if (parent) parent.low = Math.min(parent.low, visit.low);
      if (visit.low !== visit.index) continue;
      const members = open.splice(open.lastIndexOf(visit));
      for (const member of members) member.open = false;
      groups.push(members.map((member) => member.id));
    }
  }
  return groups;
}
