import SPHERE from '../../docs/examples/sphere-3d.json' with { type: 'json' };
import {
  BASE_SPOTS,
  cylinder,
  ellipsoid,
  extruded,
  sphere,
  spotsOf,
  surveyed,
  swing,
  turnedInPlan,
  valuesIn,
} from '../support/columns.ts';
import {
  BASE_GROUND,
  BASE_SLOPE,
  clay,
  line,
  rowsOf,
  type Slope,
  soil,
  solveFile,
  uniformSlope,
} from '../support/slopes.ts';
import { between, type VerificationCase, within, withinPercent } from './verification-case.ts';

const PLANE_FACE = line(-30, -15, 30, 15);
const ZHANG = uniformSlope(line(-30, 0, 0, 0, 24.4, 12.2, 60, 12.2), -20, soil(18.8, 29, 20));
const SEPARATE =
  'A separate program, with 900 to 1,200 columns across the surface and no horizontal shear between them';

/** The values of one surface, with its factor and λ by every method. */
function byEachMethod(slope: Slope, analysis: object) {
  const result = solveFile(extruded(slope, analysis));
  const [bishop, janbu, spencer] = rowsOf(result, 'methods');
  return {
    ...result.values,
    bishop: bishop.factor,
    janbu: janbu.factor,
    spencer: spencer.factor,
    lambda: spencer.lambda,
  } as Record<string, number>;
}

function threeMethods(label: string, found: Record<string, number>, [bishop, janbu, spencer]: number[]) {
  return [
    withinPercent(`${label}: Bishop`, bishop, found.bishop, 1),
    withinPercent(`${label}: Janbu`, janbu, found.janbu, 1),
    withinPercent(`${label}: Spencer`, spencer, found.spencer, 1),
  ];
}

export const slope3dCases: VerificationCase[] = [
  {
    id: '3D-1',
    title: 'Cohesive sphere in a plane face',
    source: 'The closed form for example 1 of Hungr, Salgado and Byrne (1989), whose dimensions are recalled',
    basis: 'closed form',
    rows() {
      const unit = valuesIn(
        extruded(uniformSlope(line(-3, -1.5, 3, 1.5), -3, soil(1, 0.1, 0)), {
          surface: sphere(-0.223607, 0.447214, 1),
        }),
      );
      return [
        within('Bishop', 1.402, unit.factorOfSafety, 0.01),
        withinPercent('Volume', 0.6545, unit.volume, 0.5),
        withinPercent('Area of the base', 3.1416, unit.baseArea, 0.5),
        within('Bishop, ten times as large', 1.402, valuesIn(SPHERE).factorOfSafety, 0.01),
      ];
    },
  },
  {
    id: '3D-1b',
    title: 'The same sphere with friction',
    source: SEPARATE,
    basis: 'independently computed',
    rows() {
      const found = byEachMethod(uniformSlope(line(-3, -1.5, 3, 1.5), -3, soil(1, 0.02, 20)), {
        surface: sphere(-0.223607, 0.447214, 1),
      });
      return [
        withinPercent('Bishop', 1.533, found.bishop, 1),
        withinPercent('Spencer', 1.525, found.spencer, 1),
      ];
    },
  },
  {
    id: '3D-2',
    title: 'Shallower cohesive sphere',
    source: 'The integral of the moments of su over a spherical cap',
    basis: 'closed form',
    rows() {
      const found = valuesIn(
        extruded(uniformSlope(PLANE_FACE, -30, clay(20, 30)), { surface: sphere(-5.14296, 10.28591, 15) }),
      );
      return [
        withinPercent('Bishop', 2.3161, found.factorOfSafety, 0.5),
        withinPercent('Volume', 532.37, found.volume, 0.5),
        withinPercent('Area of the base', 329.87, found.baseArea, 0.5),
      ];
    },
  },
  {
    id: '3D-3',
    title: 'Cylinder, sphere and ellipsoids in a 2:1 slope',
    source: SEPARATE,
    basis: 'independently computed',
    rows() {
      const wet = uniformSlope(
        BASE_GROUND,
        -20,
        soil(19, 10, 25, { porePressure: { model: 'ru', ru: 0.3 } }),
      );
      const surface = sphere(6, 22, 24);
      const table: [string, Slope, object, number[], number, number][] = [
        [
          'Cylinder',
          BASE_SLOPE,
          { surface: cylinder(6, 22, 24, { length: 1 }) },
          [1.849, 1.69, 1.847],
          0.29,
          149.8,
        ],
        ['Sphere', BASE_SLOPE, { surface }, [1.896, 1.761, 1.893], 0.295, 3082.9],
        ['Sphere, ru 0.3', wet, { surface }, [1.412, 1.308, 1.414], 0.283, 3082.9],
        [
          'Sphere, kh 0.15',
          BASE_SLOPE,
          { surface, seismic: { kh: 0.15 } },
          [1.359, 1.239, 1.362],
          0.461,
          3082.9,
        ],
        ['rz 48', BASE_SLOPE, { surface: ellipsoid(6, 22, 24, 48) }, [1.827, 1.692, 1.824], 0.305, 6165.8],
        [
          'rz 48, n 6',
          BASE_SLOPE,
          { surface: ellipsoid(6, 22, 24, 48, { exponent: 6 }) },
          [1.85, 1.701, 1.848],
          0.293,
          10608,
        ],
      ];
      return table.flatMap(([label, slope, analysis, factors, lambda, volume]) => {
        const found = byEachMethod(slope, analysis);
        return [
          ...threeMethods(label, found, factors),
          within(`${label}: λ`, lambda, found.lambda, 0.005),
          withinPercent(`${label}: volume`, volume, found.volume, 0.5),
          ...(label === 'Cylinder'
            ? [within('Cylinder: Bishop, against the circle in 2D', 1.849, found.bishop, 0.003)]
            : []),
        ];
      });
    },
  },
  {
    id: '3D-3b',
    title: 'That sphere on surveyed ground, turned in plan',
    source: `${SEPARATE}. Turning the site must turn the direction and leave the factor`,
    basis: 'independently computed',
    rows: () =>
      [0, 30, 90].flatMap((angle) => {
        const [[east, north]] = turnedInPlan([[6, 0]], angle);
        const found = valuesIn(
          surveyed({ spots: turnedInPlan(BASE_SPOTS, angle) }, { surface: sphere(east, 22, 24, { north }) }),
        );
        return [
          withinPercent(`Turned by ${angle}°: Bishop`, 1.896, found.factorOfSafety, 0.5),
          within(`Turned by ${angle}°: change of direction`, angle, swing(270, found.azimuth), 1),
        ];
      }),
  },
  {
    id: '3D-4',
    title: 'Zhang’s ellipsoid',
    source:
      'Zhang (1988) gives 2.122 and Chen and others (2001) 2.187. Neither was opened, and authors differ on the width',
    basis: 'recalled',
    rows: () => [
      between(
        'Bishop',
        2.122,
        byEachMethod(ZHANG, { surface: ellipsoid(6.1, 21.35, 24.4, 66.9) }).bishop,
        2.11,
        2.2,
      ),
    ],
  },
  {
    id: '3D-4b',
    title: 'That ellipsoid at other widths, and cut off by a weak plane',
    source: SEPARATE,
    basis: 'independently computed',
    rows() {
      const surface = ellipsoid(6.1, 21.35, 24.4, 66.9);
      const weak = {
        materials: { ...ZHANG.materials, seam: soil(18.8, 0, 10) },
        section: {
          ...ZHANG.section,
          weakLines: { seam: { material: 'seam', points: line(-30, -1.525, 60, -1.525) } },
        },
      };
      const [whole, cut] = [ZHANG, weak].map((slope) => byEachMethod(slope, { surface }));
      const bishop = (other: object) => valuesIn(extruded(ZHANG, { surface: other })).factorOfSafety;
      return [
        ...threeMethods('rz 66.9', whole, [2.163, 2.002, 2.158]),
        withinPercent('rz 66.9: volume', 11968, whole.volume, 0.5),
        ...[
          [24.4, 2.28],
          [60.96, 2.167],
          [78, 2.158],
        ].map(([across, factor]) =>
          withinPercent(`rz ${across}: Bishop`, factor, bishop(ellipsoid(6.1, 21.35, 24.4, across)), 1),
        ),
        withinPercent('Cylinder: Bishop', 2.086, bishop(cylinder(6.1, 21.35, 24.4)), 1),
        ...threeMethods('Weak plane', cut, [1.81, 1.734, 1.807]),
        withinPercent('Weak plane: volume', 11489, cut.volume, 0.5),
      ];
    },
  },
  {
    id: '3D-5',
    title: 'Symmetric wedge on two weak planes',
    source: 'F = (tan φ / tan ψ)·√(1 + tan²ω·cos²ψ), for a plunge ψ of 30° and flanks ω of 45°',
    basis: 'closed form',
    rows() {
      const plane = (side: number) => ({
        material: 'soil',
        spots: spotsOf((east, north) => east * Math.tan(Math.PI / 6) + side * north, [-20, 40], [-30, 30]),
      });
      const survey = {
        spots: spotsOf((east) => Math.min(2 * east, 10), [-20, 5, 40], [-30, 30]),
        weakSurfaces: { left: plane(1), right: plane(-1) },
      };
      const file = surveyed(
        survey,
        { method: 'janbu', surface: sphere(8, 15, 25) },
        { soil: soil(20, 0, 30) },
      );
      return [within('Janbu', 1.3229, valuesIn(file).factorOfSafety, 0.003)];
    },
  },
];
