import {
  type DetailFigure,
  type DrawnShape,
  note,
  plus,
  type Point,
  polyline,
  ring,
  type ShapeRole,
  type SpacePoint,
  times,
} from '@berm/drawing';
import { DEGREE, evenlySpaced, roundTo } from '@berm/numerics';
import { directionOf, downward, type Orientation } from '../orientations.ts';
import type { SurveyDefinition } from '../schema/survey-schema.ts';

/** The net is drawn as a circle of this radius. */
export const NET_RADIUS = 10;
const GRID_STEP = 15;
const CURVE_POINTS = 61;

/** A projection of the lower hemisphere, with north at the top. */
export class Net {
  readonly #projection: SurveyDefinition['projection'];

  constructor(projection: SurveyDefinition['projection']) {
    this.#projection = projection;
  }

  /** A line that plunges at p lies at tan((90° − p)/2) on an equal-angle net, and at √2·sin((90° − p)/2) on an equal-area one. */
  place([east, north, up]: SpacePoint): Point {
    const scale = NET_RADIUS / (this.#projection === 'equal-angle' ? 1 - up : Math.sqrt(1 - up));
    return [roundTo(east * scale, 4), roundTo(north * scale, 4)];
  }

  /** A plane's great circle, from one end of its strike to the other. */
  greatCircle({ dip, dipDirection }: Orientation, from = 0, to = 180): SpacePoint[] {
    const [strike, steepest] = [directionOf(0, dipDirection - 90), directionOf(dip, dipDirection)];
    return evenlySpaced(from * DEGREE, to * DEGREE, CURVE_POINTS).map((pitch) =>
      plus(times(strike, Math.cos(pitch)), steepest, Math.sin(pitch)),
    );
  }

  curve(role: ShapeRole, lines: readonly SpacePoint[]): DrawnShape {
    return polyline(role, ...lines.map((line) => this.place(line)));
  }

  /** The lines that have one plunge. */
  circle(role: ShapeRole, plunge: number): DrawnShape {
    return ring(role, [0, 0], this.place(directionOf(plunge, 0))[1], 2 * CURVE_POINTS);
  }

  /** A great circle, named outside the rim at one end of its strike. */
  plane(role: ShapeRole, orientation: Orientation, name: string): DrawnShape[] {
    const lines = this.greatCircle(orientation);
    const [x, y] = this.place(lines[0]!);
    return [
      this.curve(role, lines),
      note(role, [1.3 * x, 1.14 * y], `${name} ${orientationText(orientation)}`),
    ];
  }

  point(role: ShapeRole, line: SpacePoint, name?: string): DrawnShape[] {
    const at = this.place(downward(line));
    return [
      { shape: 'marker', role, at },
      ...(name ? [note(role, [at[0], at[1] - 0.06 * NET_RADIUS], name)] : []),
    ];
  }

  /** `key` is lettered beneath the net, a line at a time. */
  figure(
    grid: SurveyDefinition['grid'],
    shapes: readonly DrawnShape[],
    key: readonly [ShapeRole, string][] = [],
  ): DetailFigure {
    const compass = ['N', 'E', 'S', 'W'].map((letter, quarter) => {
      const [x, y] = this.place(directionOf(0, 90 * quarter));
      return note('dimension', [1.07 * x, 1.07 * y], letter);
    });
    const lines: [ShapeRole, string][] = [
      ['dimension', `Lower hemisphere, ${this.#projection.replace('-', ' ')}`],
      ...key,
    ];
    const lettering = lines.map(([role, text], row) =>
      note(role, [0, -NET_RADIUS * (1.27 + 0.1 * row)], text),
    );
    return {
      kind: 'detail',
      id: 'stereonet',
      title: 'Stereonet',
      isUnscaled: true,
      shapes: [...this.#grid(grid), this.circle('ground', 0), ...shapes, ...compass, ...lettering],
    };
  }

  #grid(grid: SurveyDefinition['grid']): DrawnShape[] {
    const steps = (from: number, to: number): number[] => evenlySpaced(from, to, (to - from) / GRID_STEP + 1);
    if (grid === 'none') return [];
    if (grid === 'polar') {
      const spokes = steps(0, 180 - GRID_STEP).map((trend) =>
        this.curve('grid', [directionOf(0, trend), directionOf(0, trend + 180)]),
      );
      return [...spokes, ...steps(GRID_STEP, 90 - GRID_STEP).map((plunge) => this.circle('grid', plunge))];
    }
    const inner = steps(GRID_STEP, 180 - GRID_STEP);
    const meridians = evenlySpaced(0, 180, CURVE_POINTS).map(
      (dip) => (pitch: number) => this.greatCircle({ dip, dipDirection: 90 }, pitch, pitch)[0]!,
    );
    return [
      ...inner.map((dip) => this.curve('grid', this.greatCircle({ dip, dipDirection: 90 }))),
      ...inner.map((pitch) =>
        this.curve(
          'grid',
          meridians.map((at) => at(pitch)),
        ),
      ),
    ];
  }
}

/** Dip and dip direction as a geologist writes them: 45/080. */
export function orientationText({ dip, dipDirection }: Orientation): string {
  return `${Math.round(dip)}/${String(Math.round(dipDirection) % 360).padStart(3, '0')}`;
}
