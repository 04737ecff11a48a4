import { error, type Message } from '@berm/analysis';
import { levelOf, type Point } from '@berm/drawing';
import { tanDegrees } from '@berm/numerics';

/** The ground in section. The toe is the origin, x runs into the rock and y is up. */
export class RockFace {
  readonly height: number;
  readonly crestX: number;
  readonly topSlope: number;

  constructor({ height, faceDip, topDip = 0 }: { height: number; faceDip: number; topDip?: number }) {
    this.height = height;
    this.crestX = height / tanDegrees(faceDip);
    this.topSlope = tanDegrees(topDip);
  }

  get crest(): Point {
    return [this.crestX, this.height];
  }

  levelAt(x: number): number {
    return x < this.crestX
      ? (this.height * x) / this.crestX
      : this.height + (x - this.crestX) * this.topSlope;
  }
}

export interface WaterLineDefinition {
  readonly line: readonly (readonly number[])[];
  readonly drawnFor?: number;
}

/** A piezometric line from the toe to `reach`, lowered to the ground wherever it was drawn above that. */
export class WaterLine {
  readonly points: Point[] = [];
  readonly isLowered: boolean;

  constructor({ line, drawnFor }: WaterLineDefinition, face: RockFace, reach: number) {
    const scale = drawnFor === undefined ? 1 : face.height / drawnFor;
    const drawn = line.map(([x, y]): Point => [x! * scale, y! * scale]);
    if (drawn[0]![0] > 0) drawn.unshift([0, 0]);
    const corners = [face.crestX, ...drawn.map(([x]) => x)].filter((x) => x > 0 && x < reach);
    const xs = [0, ...new Set(corners.sort((a, b) => a - b)), reach];
    const above = xs.map((x) => levelOf(drawn, x) - face.levelAt(x));
    for (const [i, x] of xs.entries()) {
      if (i > 0 && above[i - 1]! * above[i]! < 0) {
        const crossed = xs[i - 1]! + ((x - xs[i - 1]!) * above[i - 1]!) / (above[i - 1]! - above[i]!);
        this.points.push([crossed, face.levelAt(crossed)]);
      }
      this.points.push([x, face.levelAt(x) + Math.min(above[i]!, 0)]);
    }
    this.isLowered = above.some((height) => height > 1e-6 * face.height);
  }

  headAt([x, y]: Point): number {
    return levelOf(this.points, x) - y;
  }

  /** The head along a straight joint, as pairs of distance and head, between which it is linear and never negative. */
  headsAlong(from: Point, to: Point): Point[] {
    const [run, rise] = [to[0] - from[0], to[1] - from[1]];
    const length = Math.hypot(run, rise);
    const bends = this.points.map(([x]) => (x - from[0]) / run).filter((share) => share > 0 && share < 1);
    const heads: Point[] = [];
    let [lastShare, lastHead] = [0, 0];
    for (const share of [0, ...(run > 0 ? bends : bends.reverse()), 1]) {
      const head = this.headAt([from[0] + share * run, from[1] + share * rise]);
      if (head * lastHead < 0)
        heads.push([length * (lastShare + ((share - lastShare) * lastHead) / (lastHead - head)), 0]);
      heads.push([length * share, Math.max(head, 0)]);
      [lastShare, lastHead] = [share, head];
    }
    return heads;
  }
}

/** The area under pairs of distance and head. Times the unit weight of water, it is the force on the joint. */
export function headArea(heads: readonly Point[]): number {
  let area = 0;
  for (let i = 1; i < heads.length; i++)
    area += ((heads[i]![0] - heads[i - 1]![0]) * (heads[i]![1] + heads[i - 1]![1])) / 2;
  return area;
}

export function waterLineFaults({ line }: WaterLineDefinition): Message[] {
  if (line.length === 0)
    return [error('line-too-short', 'The piezometric line has no points. Give it some, or remove it.')];
  const back = line.findIndex((row, i) => i > 0 && row[0]! <= line[i - 1]![0]!);
  return back < 0
    ? []
    : [
        error(
          'line-turns-back',
          `The piezometric line turns back at row ${back + 1}. Put its points in order of x.`,
        ),
      ];
}
