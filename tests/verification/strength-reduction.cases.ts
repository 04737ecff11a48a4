import type { Result } from '@berm/analysis';
import { Random } from '@berm/numerics';
import {
  extremeStresses,
  returnToSurface,
} from '../../libs/analyses/src/finite-elements/strength-reduction/yield-surface.ts';
import { reduce, reducedFactor } from '../support/elements.ts';
import { feet, PCF, PSF } from '../support/rock.ts';
import { clay, line, polyline, rowsOf, soil, uniformSlope, valuesOf } from '../support/slopes.ts';
import {
  DAM,
  foundedSlope,
  FULL_DAM,
  ofPolygon,
  plainSlope,
  steepSlope,
  table,
  thinLayer,
  twoClays,
} from './element-models.ts';
import { between, type VerificationCase, within, withinPercent } from './verification-case.ts';

const GRIFFITHS = 'Griffiths and Lane (1999)';
const ROCSCIENCE = 'Rocscience, “Application of the Finite Element Method to Slope Stability”';
const SEPARATE = 'Separate programs with eight-node and six-node elements';
const ACADS = (dilationAngle: number) =>
  uniformSlope(line(0, 10, 20, 10, 40, 0, 50, 0), -5, soil(20, 3, 19.6, { dilationAngle }));
const COARSE = { mesh: { density: 'coarse' } };

const rock = (
  model: string,
  intactStrength: number,
  mi: number,
  gsi: number,
  unitWeight: number,
  more: object = {},
) => ({
  unitWeight,
  strength: { model, intactStrength, mi, gsi, ...more },
});

function sheetOf(mi: number, disturbance: number, rockFit = 'slope') {
  const material = rock('hoek-brown-linear', 50_000, mi, 45, 27, { disturbance, slopeHeight: 100 });
  const quick = { rockFit, mesh: { size: 5 }, comparison: { enabled: false } };
  return rowsOf(reduce(plainSlope(material), quick), 'hoek-brown')[0];
}

/** The least and greatest values of one of a result's maps. */
function rangeOf({ figures }: Result, id: string): number[] {
  const { scale }: any = figures.find((figure) => figure.id === id);
  return [scale.max, scale.min];
}

export const strengthReductionCases: VerificationCase[] = [
  {
    id: 'FE-01',
    title: 'Homogeneous slope by finite elements',
    source: `${GRIFFITHS}, example 1, as quoted by ${ROCSCIENCE}: 1.4, Bishop 1.38, six-node triangles 1.39`,
    basis: 'published',
    rows() {
      const { factorOfSafety, limitEquilibriumFactor } = valuesOf(reduce(plainSlope()));
      return [
        within('F', 1.37, factorOfSafety, 0.04),
        withinPercent('Limit equilibrium beside it', 1.38, limitEquilibriumFactor, 1),
      ];
    },
  },
  {
    id: 'F1',
    title: 'The same slope in feet',
    source: `${GRIFFITHS}, which stands at 1.35 and fails at 1.40, as transcribed in the XSLOPE verification corpus`,
    basis: 'published',
    rows() {
      const material = soil(125 * PCF, 312.5 * PSF, 20, { stiffness: { youngsModulus: 700_000 * PSF } });
      return [
        between(
          'F',
          1.38,
          reducedFactor(ofPolygon(feet(line(0, 0, 160, 0, 60, 50, 0, 50)), material)),
          1.33,
          1.42,
        ),
      ];
    },
  },
  {
    id: 'FE-03',
    title: 'Slope on a foundation layer',
    source: `${GRIFFITHS}, example 2; and with c′ = 15 kPa, the slope of Smith and Griffiths’s textbook, which stands at 1.55 and fails at 1.60`,
    basis: 'recalled',
    rows: () => [
      within('F', 1.36, reducedFactor(foundedSlope()), 0.04),
      between('F with c′ = 15 kPa', 1.575, reducedFactor(foundedSlope(soil(20, 15, 20))), 1.55, 1.6),
    ],
  },
  {
    id: 'FE-04',
    title: 'Two undrained clays',
    source: `${GRIFFITHS}, example 4, as quoted by ${ROCSCIENCE}; Taylor’s chart gives 1.47 and 2.10`,
    basis: 'published',
    rows: () =>
      [
        [25, 0.85, 0.04],
        [50, 1.46, 0.03],
        [75, 2.03, 0.05],
        [100, 2.08, 0.06],
      ].map(([su, expected, tolerance]) =>
        within(`Lower clay of ${su} kPa`, expected, reducedFactor(twoClays(su)), tolerance),
      ),
  },
  {
    id: 'FE-05',
    title: 'Thin weak layer',
    source: `${GRIFFITHS}, example 3, as quoted by ${ROCSCIENCE}`,
    basis: 'published',
    rows: () => [within('Layer of 30 kPa', 1.36, reducedFactor(thinLayer(30)), 0.05)],
  },
  {
    id: 'FE-06',
    title: 'Slow drawdown by finite elements',
    source: `${GRIFFITHS}, example 5`,
    basis: 'recalled',
    rows() {
      const at = (level: number) => reducedFactor(plainSlope(undefined, table(0, level, 32, level)));
      const submerged = at(12);
      return [
        within('Water 2 m over the crest', 1.83, submerged, 0.05),
        within('Water at the crest', 1.83, at(10), 0.05),
        within('Water 3 m over the toe', 1.29, at(3), 0.04),
        within(
          'Submerged, less dry with the buoyant weight',
          0,
          submerged - reducedFactor(plainSlope(soil(10.19, 10, 20))),
          0.01 + 1e-9,
        ),
      ];
    },
  },
  {
    id: 'FE-07',
    title: 'Two-sided dam',
    source: `${GRIFFITHS}, example 6`,
    basis: 'recalled',
    rows: () => [
      within('Empty', 2.42, reducedFactor(DAM), 0.06),
      within('Full', 1.88, reducedFactor(FULL_DAM), 0.06),
    ],
  },
  {
    id: 'FE-08',
    title: 'Associated flow',
    source: 'Chen’s log spiral, as used by Dawson, Roth and Drescher (1999)',
    basis: 'recalled',
    rows: () => [
      within('F', 1, reducedFactor(steepSlope(soil(20, 12.38, 20)), { flow: 'associated' }), 0.03),
    ],
  },
  {
    id: 'FE-09',
    title: 'A slope that does not stand',
    source: `ACADS problem 1(a), as quoted by ${ROCSCIENCE}`,
    basis: 'published',
    rows: () => [within('F with ψ = φ', 0.99, reducedFactor(ACADS(19.6)), 0.03)],
  },
  {
    id: 'FE-10',
    title: 'An earthquake, no dilation, Davis’s rule and a very weak layer',
    source: SEPARATE,
    basis: 'independently computed',
    rows: () => [
      within(
        'Slope on a foundation layer, kh = 0.1',
        1.07,
        reducedFactor(foundedSlope(), { seismic: { kh: 0.1 } }),
        0.04,
      ),
      within('ACADS 1(a) with ψ = 0', 0.95, reducedFactor(ACADS(0)), 0.03),
      within(
        'Slope on a foundation layer, by Davis’s rule',
        1.324,
        reducedFactor(foundedSlope(), { flow: 'davis' }),
        0.04,
      ),
      within('Thin layer of 10 kPa', 0.48, reducedFactor(thinLayer(10)), 0.04),
    ],
  },
  {
    id: 'FE-11',
    title: 'Prandtl’s footing',
    source: 'F = (2 + π)·su/q',
    basis: 'closed form',
    rows() {
      const loads = { footing: { kind: 'strip', from: 0, to: 1, pressure: 400 } };
      const weightless = clay(20, 100, { weightModel: { model: 'weightless' } });
      return [
        within('F', 1.285, reducedFactor(uniformSlope(line(0, 0, 8, 0), -4, weightless, { loads })), 0.04),
      ];
    },
  },
  {
    id: 'FE-12',
    title: 'Elastic column',
    source: 'Settlement γH²(1 + ν)(1 − 2ν)/2E(1 − ν); σy = γz; σx = σy·ν/(1 − ν)',
    basis: 'closed form',
    rows() {
      const result = reduce(uniformSlope(line(0, 10, 2, 10), 0, clay(20, 1e5)));
      return [
        withinPercent('Settlement, mm', 52 / 7, 1000 * valuesOf(result).displacement, 1e-4),
        withinPercent('σy at the base, kPa', 200, rangeOf(result, 'stress-y')[1], 1e-4),
        withinPercent('σx at the base, kPa', 600 / 7, rangeOf(result, 'stress-x')[1], 1e-4),
        withinPercent(
          'Least principal stress there, which σz equals',
          600 / 7,
          rangeOf(result, 'stress-minor')[1],
          1e-4,
        ),
      ];
    },
  },
  {
    id: 'FE-13',
    title: 'Hoek-Brown calculation sheet',
    source: 'The worked sheet of the FEA Slope theory manual',
    basis: 'published',
    rows() {
      const sheet = sheetOf(15, 1);
      return [
        within('mb', 0.295076, sheet.mb, 1e-6),
        within('s × 1000', 0.104, sheet.s * 1000, 1e-3),
        within('a', 0.508086, sheet.a, 1e-6),
        within('σc, kPa', 475, sheet.compressive, 1),
        within('σt, kPa', -18, sheet.tensile, 1),
        within('σcm, kPa', 3476, sheet.massStrength, 1),
        within('σ3max, kPa', 1989, sheet.confinement, 1),
        within('φ′', 30.88, sheet.frictionAngle, 0.01),
        within('c′, kPa', 398, sheet.cohesion, 1),
        within('Em, MPa', 2651.3, sheet.modulus / 1000, 0.1),
      ];
    },
  },
  {
    id: 'FE-14',
    title: 'Hoek-Brown lines for a slope and a tunnel',
    source: 'Hoek, Carranza-Torres and Corkum (2002)',
    basis: 'recalled',
    rows() {
      const [slope, tunnel] = [sheetOf(10, 1), sheetOf(10, 0, 'tunnel')];
      return [
        within('Slope, φ′', 27.61, slope.frictionAngle, 0.01),
        within('Slope, c′, kPa', 348, slope.cohesion, 5),
        within('Tunnel, φ′', 47.16, tunnel.frictionAngle, 0.01),
        within('Tunnel, c′, kPa', 583, tunnel.cohesion, 5),
      ];
    },
  },
  {
    id: 'FE-15',
    title: 'Slope in a weak rock mass',
    source: 'Hammah and others (2005)',
    basis: 'recalled',
    rows: () => [
      within(
        'On the fitted line',
        1.15,
        reducedFactor(steepSlope(rock('hoek-brown-linear', 30_000, 2, 5, 25, { slopeHeight: 10 }))),
        0.04,
      ),
      within(
        'On the curved envelope',
        1.15,
        reducedFactor(steepSlope(rock('hoek-brown', 30_000, 2, 5, 25))),
        0.04,
      ),
    ],
  },
  {
    id: 'FE-19',
    title: 'What must not change a factor from finite elements',
    source: 'Dimensional analysis, to one step of the search',
    basis: 'closed form',
    rows() {
      const plain = valuesOf(reduce(plainSlope(), COARSE));
      const stiff = valuesOf(
        reduce(plainSlope(soil(20, 10, 20, { stiffness: { youngsModulus: 1e6 } })), COARSE),
      );
      const large = reducedFactor(ofPolygon(line(0, 0, 96, 0, 36, 30, 0, 30), soil(20, 30, 20)), COARSE);
      const stronger = soil(20, 12.5, (Math.atan(1.25 * Math.tan(Math.PI / 9)) * 180) / Math.PI);
      return [
        within('Change in F with ten times E', 0, stiff.factorOfSafety - plain.factorOfSafety, 0.01 + 1e-9),
        withinPercent('Ratio of the displacements', 10, plain.displacement / stiff.displacement, 0.01),
        within(
          'Change in F with three times the lengths and c′',
          0,
          large - plain.factorOfSafety,
          0.01 + 1e-9,
        ),
        within(
          'F with 1.25 times the strength, less 1.25 F',
          0,
          reducedFactor(plainSlope(stronger), COARSE) - 1.25 * plain.factorOfSafety,
          0.02,
        ),
      ];
    },
  },
  {
    id: 'FE-23',
    title: 'A wedge on a plane: finite-element stresses, a weak line and an anchor',
    source:
      'F = (cL + (W cos α + T sin(α + θ))·tan φ)/(W sin α − T cos(α + θ)), which any stresses in equilibrium must give. The face is 10 m high at 45°, and the plane rises 1 in 2',
    basis: 'closed form',
    rows() {
      const [weight, length, dip] = [1000, Math.hypot(20, 10), Math.atan(0.5)];
      const wedge = (cohesion: number, angle: number, pull = 0) =>
        (cohesion * length +
          (weight * Math.cos(dip) + pull * Math.sin(dip)) * Math.tan((angle * Math.PI) / 180)) /
        (weight * Math.sin(dip) - pull * Math.cos(dip));
      const ground = line(-10, 0, 0, 0, 10, 10, 35, 10);
      const comparison = { surface: polyline(0, 0, 20, 10) };
      const seamed = (supports: object) => {
        const slope = uniformSlope(ground, -5, soil(20, 200, 40), {
          weakLines: { seam: { material: 'gouge', points: line(0, 0, 20, 10) } },
          supports,
        });
        return reducedFactor(
          { ...slope, materials: { ...slope.materials, gouge: soil(20, 5, 25) } },
          { comparison, flow: 'associated' },
        );
      };
      const anchor = { kind: 'anchor', head: [4, 4], tip: [24, 4], tensileCapacity: 150, bondLength: 8 };
      return [
        withinPercent(
          'From the stresses on the plane',
          wedge(20, 30),
          valuesOf(reduce(uniformSlope(ground, -5, soil(20, 20, 30)), { comparison })).stressFieldFactor,
          2,
        ),
        withinPercent('Strength reduction with a weak line', wedge(5, 25), seamed({}), 4),
        withinPercent('The same with a level anchor of 150 kN/m', wedge(5, 25, 150), seamed({ anchor }), 4),
      ];
    },
  },
  {
    id: 'FE-21',
    title: 'Random stresses returned to the Mohr-Coulomb surface',
    source: 'The yield function σ₁ − σ₃ + (σ₁ + σ₃)·sin φ − 2c·cos φ, for 5,000 stresses of about 100 kPa',
    basis: 'closed form',
    rows() {
      const random = new Random(21);
      const surface = {
        sinFriction: 0.5,
        sinDilation: 0.1,
        strength: 20,
        tensileStrength: Infinity,
        lambda: 6e4,
        shear: 4e4,
      };
      let [greatest, moved] = [0, 0];
      for (let trial = 0; trial < 5000; trial++) {
        const mean = 200 * random.next() - 150;
        const stress = Float64Array.of(mean, mean, 0, mean).map((part) => part + 100 * (random.next() - 0.5));
        const excess = () => {
          const [major, minor] = extremeStresses(stress);
          return major - minor + (major + minor) * surface.sinFriction - surface.strength;
        };
        const [before, wasElastic] = [String(stress), excess() <= 0];
        returnToSurface(stress, surface);
        if (wasElastic) moved += Number(String(stress) !== before);
        else greatest = Math.max(greatest, Math.abs(excess()));
      }
      return [
        within('Greatest distance from the surface, kPa', 0, greatest, 1e-7),
        within('Elastic stresses that moved', 0, moved, 0.5),
      ];
    },
  },
];
