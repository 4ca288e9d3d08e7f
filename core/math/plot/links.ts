import type { Point } from '../../geometry/point.ts';

/** Short segments that are joined into lines wherever they share a point object. */
export class Links {
  private readonly neighbours = new Map<Point, Point[]>();

  of(p: Point): readonly Point[] {
    return this.neighbours.get(p) ?? [];
  }

  add(a: Point, b: Point): void {
    this.neighbours.set(a, [...this.of(a), b]);
    this.neighbours.set(b, [...this.of(b), a]);
  }

  /** Returns the lines, and uses up the segments. */
  takeLines(): Point[][] {
    const { neighbours } = this;
    const lines: Point[][] = [];
    // Open lines are traced first, so that none is begun in its middle.
    for (const start of [...neighbours.keys()].sort((a, b) => this.of(a).length - this.of(b).length)) {
      const line = [start];
      for (
        let from = start, to = neighbours.get(from)?.pop();
        to;
        from = to, to = neighbours.get(from)?.pop()
      ) {
        const back = neighbours.get(to) ?? [];
        back.splice(back.indexOf(from), 1);
        line.push(to);
      }
      if (line.length > 1) lines.push(line);
    }
    return lines;
  }
}
