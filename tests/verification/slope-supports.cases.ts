import {
  BASE_CIRCLE,
  BASE_SLOPE,
  circle,
  clay,
  line,
  polyline,
  rowsOf,
  soil,
  solve,
  uniformSlope,
  withSection,
} from '../support/slopes.ts';
import { feet, FOOT, PCF, PSF } from '../support/works.ts';
import { factorAnywhere, valuesAnywhere } from './anywhere.ts';
import { type VerificationCase, within, withinPercent } from './verification-case.ts';

const CORPUS = 'as transcribed in the XSLOPE verification corpus';
const POUND_PER_FOOT = 0.0145939;

/** The ends of a support that passes through a point, dipping towards +x. */
function through([x, y]: number[], dip: number, before: number, after: number) {
  const [cos, sin] = [Math.cos((dip * Math.PI) / 180), Math.sin((dip * Math.PI) / 180)];
  return { head: [x - before * cos, y + before * sin], tip: [x + after * cos, y - after * sin] };
}

const anchorOnCircle: VerificationCase = {
  id: 'LE-7',
  title: 'An anchor, active and passive',
  source: 'A separately written method of slices, at 400 to 800 slices',
  basis: 'independently computed',
  rows() {
    const table = [
      ['Active', { action: 'active' }, 2.113, 1.935, 2.109],
      ['Passive', { action: 'passive' }, 1.975, 1.818, 1.972],
      ['Active, at the head', { appliedAt: 'head' }, 2.111, 1.974, 2.107],
    ] as const;
    return table.flatMap(([label, options, ...expected]) => {
      const anchor = {
        kind: 'anchor',
        ...through([10, 5], 15, 0, 20),
        tensileCapacity: 150,
        bondLength: 0,
        ...options,
      };
      const slope = withSection(BASE_SLOPE, { supports: { anchor } });
      return ['bishop', 'janbu', 'spencer'].map((method, i) =>
        within(
          `${label}, ${method}`,
          expected[i],
          factorAnywhere(slope, { method, surface: BASE_CIRCLE }),
          0.004,
        ),
      );
    });
  },
};

const anchorOnPlane: VerificationCase = {
  id: 'SX-05',
  title: 'An anchor across a plane, with its bond cut short',
  source: 'Equilibrium of one rigid block. The passive force is taken along the plane alone',
  basis: 'closed form',
  rows() {
    const table = [
      ['Free length cut', 8, 2.928, 2.356],
      ['2 m of a 5 m bond left', 2, 2.367, 2.197],
      ['Not reached', -0.5, 2.092, 2.092],
    ] as const;
    return table.flatMap(([label, beyond, active, passive]) => {
      const anchor = {
        kind: 'anchor',
        ...through([25, 5], 15, 3.3, beyond),
        spacing: 2,
        tensileCapacity: 200,
      };
      const factor = (options: object) => {
        const supports = { a: { ...anchor, bondLength: Math.min(5, 3.3 + beyond), ...options } };
        const slope = uniformSlope(line(0, 0, 10, 0, 30, 10, 50, 10), -10, soil(20, 10, 20), { supports });
        return factorAnywhere(slope, { surface: polyline(10, 0, 40, 10) });
      };
      return [
        within(`${label}, active`, active, factor({ action: 'active' }), 0.002),
        within(`${label}, passive`, passive, factor({ action: 'passive', addsFriction: false }), 0.002),
      ];
    });
  },
};

const forceEnvelope: VerificationCase = {
  id: 'LE-13',
  title: 'The force along a nail: stripping, rupture and pull-out',
  source:
    'The example in the SLOPE/W theory manual: 23 m long, plate 40, end 100, tendon 200, bond 20 per metre',
  basis: 'published',
  rows() {
    const nail = {
      kind: 'nail',
      head: [0, 10],
      tip: [23, 10],
      tensileCapacity: 200,
      headCapacity: 40,
      endCapacity: 100,
      bond: { model: 'per-length', force: 20 },
    };
    const slope = uniformSlope(line(-10, 0, 0, 0, 0, 20, 80, 20), -10, soil(20, 50, 30), {
      supports: { nail },
    });
    return line(0.005, 40, 4, 120, 8, 200, 18, 200, 21, 140, 22.995, 100).map(([distance, force]) => {
      const surface =
        distance < 1 ? polyline(0, 10 - distance, 10 + distance, 20) : polyline(0, 0, 2 * distance, 20);
      const [{ tension }] = rowsOf(solve(slope, { method: 'janbu', surface }), 'supports');
      return withinPercent(`Cut at ${Math.round(distance)} m, kN/m`, force, tension, 0.5);
    });
  },
};

const tieback: VerificationCase = {
  id: 'R1',
  title: 'One tieback in clay',
  source: `Duncan and Wright (2005), figure 6.34; Slide2 verification problem 85; ${CORPUS}`,
  basis: 'published',
  rows() {
    const slope = (action: string) => {
      const [head, tip] = feet(20, 20, 57, 20);
      const tie = {
        kind: 'anchor',
        head,
        tip,
        tensileCapacity: 9000 * POUND_PER_FOOT,
        bondLength: 0,
        action,
      };
      return uniformSlope(feet(15, 10, 25, 30, 57, 30), 10 * FOOT, clay(98 * PCF, 350 * PSF), {
        supports: { tie },
      });
    };
    const onCircle = (action: string, method: string, ...figures: [number, number, number]) =>
      factorAnywhere(slope(action), {
        method,
        surface: circle(figures[0] * FOOT, figures[1] * FOOT, figures[2] * FOOT),
      });
    return [
      withinPercent(
        'Passive, Bishop: Slide2',
        1.324,
        onCircle('passive', 'bishop', 17.169, 34.48, 24.465),
        1,
      ),
      withinPercent(
        'Active, Morgenstern-Price: Slide2',
        1.575,
        onCircle('active', 'morgenstern-price', 15.446, 37.624, 27.594),
        1.5,
      ),
      withinPercent(
        'Active, Bishop: XSLOPE',
        1.567,
        onCircle('active', 'bishop', 15.446, 37.624, 27.594),
        1.5,
      ),
      withinPercent(
        'Active, Bishop, search: Slide2 (book 1.51)',
        1.531,
        factorAnywhere(slope('active'), { method: 'bishop' }),
        3,
      ),
    ];
  },
};

const geogrids: VerificationCase = {
  id: 'R2',
  title: 'A geogrid slope on rock',
  source: `Duncan and Wright (2005), figure 7.28; Slide2 verification problem 86; ${CORPUS}`,
  basis: 'published',
  rows() {
    const layers = [4, 8, 12, 16, 20].map((y) => {
      const [head, tip] = feet(1.25 * y, y, 1.25 * y + 20, y);
      return [`g${y}`, { kind: 'geosynthetic', head, tip, tensileStrength: 800 * POUND_PER_FOOT }];
    });
    const slope = uniformSlope(feet(0, 0, 30, 24, 75, 24), 0, soil(130 * PCF, 0, 37), {
      supports: Object.fromEntries(layers),
    });
    // Bare sand ravels between the layers at tan 37° / 0.8 = 0.94. The published slips are deeper than their spacing.
    const surface = { kind: 'search-circular', minDepth: 4 * FOOT };
    return Object.entries({ bishop: 1.629, spencer: 1.62, 'morgenstern-price': 1.622 }).map(
      ([method, expected]) =>
        withinPercent(`${method}: Slide2`, expected, factorAnywhere(slope, { method, surface }), 1.5),
    );
  },
};

const micropiles: VerificationCase = {
  id: 'R3',
  title: 'A row of micropiles',
  source: `Yamagami (2000); Slide2 verification problem 54; ${CORPUS}`,
  basis: 'published',
  rows() {
    const bare = uniformSlope(line(-6, 0, 0, 0, 8, 4, 12, 4), -5, soil(15.68, 4.9, 10));
    const piled = withSection(bare, {
      supports: { p: { kind: 'pile', head: [9, 4], tip: [9, -2], shearCapacity: 10.7 } },
    });
    const analysis = { method: 'bishop', surface: circle(2.674, 7.573, 8.031) };
    return [
      within('Without piles: Slide2', 1.102, factorAnywhere(bare, analysis), 0.004),
      withinPercent('With piles: Slide2 (Yamagami 1.20)', 1.193, factorAnywhere(piled, analysis), 2.5),
    ];
  },
};

const nailedWall: VerificationCase = {
  id: 'R4',
  title: 'The Amherst nailed test wall',
  source: `Sheahan and Ho (2003); Slide2 verification problem 47; ${CORPUS}`,
  basis: 'published',
  rows() {
    const nail = (y: number) => ({
      kind: 'nail',
      ...through([0, y], 20, 0, 4.9),
      spacing: 1.5,
      tensileCapacity: 118,
      headCapacity: 86,
      bond: { model: 'per-length', force: 15 },
    });
    const slope = uniformSlope(line(-6, 0, 0, 0, 0, 6, 11, 6), -2, clay(18.9, 25), {
      supports: { upper: nail(5), lower: nail(3.5) },
      loads: { shotcrete: { kind: 'point', at: [0, 6], vertical: 14.6 } },
    });
    const surface = {
      kind: 'search-wedge',
      parts: 'one',
      exit: [0, 0],
      backAngles: { from: 30, to: 70, count: 81 },
    };
    const { factorOfSafety, entryX } = valuesAnywhere(slope, { method: 'janbu', surface });
    return [
      withinPercent('Janbu, planes through the toe: Slide2 (Sheahan 0.887)', 0.89, factorOfSafety, 2),
      within('The worst plane, degrees', 44.5, (Math.atan2(6, entryX) * 180) / Math.PI, 2),
    ];
  },
};

export const slopeSupportCases = [
  anchorOnCircle,
  anchorOnPlane,
  forceEnvelope,
  tieback,
  geogrids,
  micropiles,
  nailedWall,
];
