import { designStrength, hoekBrownConstants, materialSchema, UNFACTORED, unitWeights } from '@berm/ground';
import { line, polyline, rowsOf, soil, solve, uniformSlope, withSection } from '../support/slopes.ts';
import { factorAnywhere, solveAnywhere } from './anywhere.ts';
import { type VerificationCase, within, withinPercent } from './verification-case.ts';

/** The rows of a point on an envelope: τ, and the φ and c of its tangent. */
function onEnvelope(strength: object, normalStress: number, expected: number[], percent: number) {
  const law = designStrength(materialSchema.parse({ unitWeight: 25, strength }).strength, 25, UNFACTORED);
  const tangent = { cohesion: NaN, friction: NaN };
  law.tangentAt(
    { x: 0, y: 0, slope: 0, facing: 1, depthInLayer: 0, verticalStress: 0, normalStress },
    tangent,
  );
  const actual = [
    tangent.cohesion + normalStress * tangent.friction,
    (Math.atan(tangent.friction) * 180) / Math.PI,
    tangent.cohesion,
  ];
  const names = ['τ, kPa', 'φ, degrees', 'c, kPa'];
  return expected.map((value, i) =>
    withinPercent(`At ${normalStress} kPa: ${names[i]}`, value, actual[i], percent),
  );
}

const hoekBrown: VerificationCase = {
  id: 'LE-18, SX-15',
  title: 'The Hoek-Brown envelope',
  source: 'The equations of Hoek, Carranza-Torres and Corkum (2002), computed separately',
  basis: 'independently computed',
  rows() {
    const weak = { model: 'hoek-brown', intactStrength: 20_000, mi: 10, gsi: 45, disturbance: 1 };
    const { mb, s, a } = hoekBrownConstants(weak);
    return [
      withinPercent('mb', 0.19672, mb, 0.3),
      withinPercent('s × 10⁴', 1.0446, s * 1e4, 0.3),
      withinPercent('a', 0.50809, a, 0.3),
      ...onEnvelope(weak, 100, [147.2, 43.3], 0.3),
      ...onEnvelope(weak, 500, [422.8, 28.97], 0.3),
      ...onEnvelope(weak, 1000, [662.3, 22.95], 0.3),
      ...onEnvelope({ ...weak, intactStrength: 50_000, mi: 15 }, 500, [647.9, 41.38, 207.5], 0.2).map(
        (row) => ({
          ...row,
          label: `Stronger rock. ${row.label}`,
        }),
      ),
    ];
  },
};

const rockSlope: VerificationCase = {
  id: 'SX-16',
  title: 'A slope in Hoek-Brown rock',
  source: 'Hammah and others (2005); also computed separately',
  basis: 'recalled',
  rows() {
    const rock = { unitWeight: 25, strength: { model: 'hoek-brown', intactStrength: 30_000, mi: 2, gsi: 5 } };
    const slope = uniformSlope(line(-30, 0, 10, 0, 20, 10, 60, 10), -20, rock);
    return [within('Bishop, search', 1.15, factorAnywhere(slope, { method: 'bishop' }), 0.015)];
  },
};

const bartonBandis: VerificationCase = {
  id: 'SX-17',
  title: 'The Barton-Bandis envelope',
  source: 'The example in Hoek’s Practical Rock Engineering; also computed separately',
  basis: 'recalled',
  rows() {
    const joint = { model: 'barton-bandis', residualFrictionAngle: 29, jrc: 16.9, jcs: 96_000 };
    return [
      ...onEnvelope(joint, 360, [989, 58.82, 394], 0.2),
      ...onEnvelope(joint, 1440, [2477, 50.49, 730], 0.2),
    ];
  },
};

const hoekBray: VerificationCase = {
  id: 'SX-18',
  title: 'The Hoek-Bray envelope',
  source: 'Its equation, computed separately',
  basis: 'independently computed',
  rows: () =>
    onEnvelope(
      { model: 'hoek-bray', intactStrength: 50_000, a: 0.369, b: 0.669, t: -0.006 },
      500,
      [1160, 44.14, 675],
      0.2,
    ),
};

const powerCurve: VerificationCase = {
  id: 'N1',
  title: 'Compacted clay with a curved envelope',
  source:
    'Baker (2003), example 1; Slide2 verification problem 44; as transcribed in the XSLOPE verification corpus',
  basis: 'published',
  rows() {
    const factor = (material: object) =>
      factorAnywhere(uniformSlope(line(-6, 0, 0, 0, 6.43, 6, 20, 6), -4, material), {});
    const curved = { unitWeight: 18, strength: { model: 'power', coefficient: 1.107, exponent: 0.86 } };
    return [
      withinPercent('Power curve, Spencer: Slide2 (Baker 0.97)', 0.96, factor(curved), 2),
      withinPercent('Straight line, Spencer: Slide2 (Baker 1.50)', 1.536, factor(soil(18, 11.64, 24.7)), 2),
    ];
  },
};

const smallNumbers: VerificationCase = {
  id: 'LE-13b',
  title: 'Pore pressure, ponds and unit weights',
  source: 'The examples in the SLOPE/W theory manual',
  basis: 'published',
  rows() {
    const fill = soil(20, 5, 30, { addedWeight: true });
    const foundation = soil(18, 20, 20, { excessPorePressure: { model: 'b-bar', bBar: 0.2 } });
    const embankment = {
      materials: { fill, foundation },
      section: {
        regions: {
          fill: { material: 'fill', polygon: line(0, 0, 10, 7.22, 40, 7.22, 40, 0) },
          foundation: { material: 'foundation', polygon: line(-20, 0, 40, 0, 40, -10, -20, -10) },
        },
        waterTable: { points: line(-20, 0, 40, 0) },
      },
    };
    const underFill = rowsOf(
      solve(embankment, { surface: polyline(-4, 0, 0, -2.14, 14, -2.14, 24, 7.22) }),
      'slices',
    );
    const ponded = withSection(
      uniformSlope(line(-10, 0, 0.81437, 0, 0.81437, 5, 20, 5), -10, soil(20, 20, 30)),
      {
        waterTable: { points: line(-10, 2, 20, 2), pondUnitWeight: 11 },
      },
    );
    const surface = polyline(0, 0, 0.81437, -0.2, 7, 5);
    const underPond = rowsOf(solve(ponded, { method: 'janbu', surface, slices: 1 }), 'slices');
    const phases = (saturation: number) => {
      const weightModel = { model: 'phases', specificGravity: 2.7, voidRatio: 0.7, saturation };
      return unitWeights(materialSchema.parse({ ...fill, weightModel }), 10).moist;
    };
    return [
      withinPercent('B-bar: pore pressure, kPa', 49.87, underFill.find(({ x }) => x > 11).porePressure, 0.5),
      withinPercent('Pond on a slice, kN/m', 17.916, underPond[0].pondDown, 0.5),
      withinPercent(
        'Pond on a vertical face, kN/m',
        22,
        -underPond.reduce((sum, { pondOut }) => sum + pondOut, 0),
        0.5,
      ),
      withinPercent('Unit weight, saturated', 20, phases(1), 0.5),
      withinPercent('Unit weight, 80% saturated', 19.2, phases(0.8), 0.5),
    ];
  },
};

const sandUnderCodes: VerificationCase = {
  id: 'DC-21',
  title: 'A dry sand slope under design codes',
  source: 'The infinite slope, tan 35° / tan 25°, with each code’s factors; against a search',
  basis: 'closed form',
  rows() {
    const height = 100 * Math.tan((25 * Math.PI) / 180);
    const slope = uniformSlope(line(-50, 0, 0, 0, 100, height, 150, height), -20, soil(19, 0, 35));
    const under = (designCode: object) => solveAnywhere(slope, { designCode });
    const ntc = under({ kind: 'ntc-2018' });
    const eurocode = rowsOf(under({ kind: 'eurocode-7' }), 'combinations').find(
      ({ combination }) => `${combination}` === 'DA1-2',
    );
    return [
      withinPercent('No code', 1.502, factorAnywhere(slope, {}), 0.2),
      withinPercent('With the set M2', 1.201, ntc.values.factorOfSafety, 0.2),
      withinPercent('NTC 2018, a cut: utilisation', 0.916, ntc.checks[0].utilisation, 0.2),
      withinPercent('Eurocode 7, DA1-2: utilisation', 0.832, 1 / eurocode.overDesign, 0.2),
    ];
  },
};

export const slopeStrengthCases = [hoekBrown, rockSlope, bartonBandis, hoekBray, powerCurve, smallNumbers];
export const slopeCodeCases = [sandUnderCodes];
