import { circle, line, polyline, rowsOf, soil, uniformSlope } from '../support/slopes.ts';
import { KINKED_GROUND, KINKED_SLIP, KINKED_SLOPE } from '../support/works.ts';
import { factorAnywhere, solveAnywhere } from './anywhere.ts';
import { between, type VerificationCase, within, withinPercent } from './verification-case.ts';

const CLASSIC_CIRCLE = circle(50, 90, 80);

function classicSlope(more: object = {}) {
  return uniformSlope(line(0, 20, 30, 20, 110, 60, 170, 60), 0, soil(120, 600, 20, more));
}

export const blockMethodCases: VerificationCase[] = [
  {
    id: 'SX-01b',
    title: 'Zeng-Liang and discrete elements on a plane',
    source: 'Equilibrium of one rigid block',
    basis: 'closed form',
    rows() {
      const slope = uniformSlope(KINKED_GROUND, -10, soil(20, 10, 20));
      const by = (method: string, elements = {}) =>
        factorAnywhere(slope, { surface: polyline(10, 0, 40, 10), method, elements });
      return [
        within('Zeng-Liang', 2.0919, by('zeng-liang'), 0.001),
        within('Discrete elements', 2.0919, by('discrete-elements'), 0.001),
        within(
          'With other springs',
          2.0919,
          by('discrete-elements', { blocks: 6, normalStiffness: 900, shearStiffness: 4000 }),
          0.001,
        ),
      ];
    },
  },
  {
    id: 'SX-02b, SX-03b',
    title: 'Zeng-Liang on a circle and on a polyline',
    source: 'The method’s recursion, computed separately',
    basis: 'independently computed',
    rows() {
      const method = 'zeng-liang';
      const onCircle = (more = {}) =>
        factorAnywhere(classicSlope(more), { method, surface: CLASSIC_CIRCLE, slices: 200 });
      return [
        within('Circle, dry', 2.061, onCircle(), 0.012),
        within('Circle, ru 0.25', 1.746, onCircle({ porePressure: { model: 'ru', ru: 0.25 } }), 0.012),
        within('Polyline', 1.305, factorAnywhere(KINKED_SLOPE, { method, surface: KINKED_SLIP }), 0.005),
        within(
          'Polyline, kh 0.1',
          1.005,
          factorAnywhere(KINKED_SLOPE, { method, surface: KINKED_SLIP, seismic: { kh: 0.1 } }),
          0.005,
        ),
      ];
    },
  },
  {
    id: 'SX-04',
    title: 'Discrete elements: the limit of thin elastic blocks, and equilibrium once they yield',
    source: 'Fellenius’s value in Fredlund and Krahn (1977); the rest is statics',
    basis: 'published',
    rows() {
      const analysis = { method: 'discrete-elements', surface: CLASSIC_CIRCLE };
      const thin = factorAnywhere(classicSlope(), { ...analysis, elements: { blocks: 200, yields: false } });
      const yielding = Object.entries({
        Ductile: undefined,
        Brittle: { cohesion: 150, frictionAngle: 17 },
      }).flatMap(([label, residual]) => {
        const result = solveAnywhere(
          uniformSlope(line(0, 20, 30, 20, 110, 60, 170, 60), 0, soil(120, 350, 20, { residual })),
          analysis,
        );
        const [slices, contacts] = [rowsOf(result, 'slices'), rowsOf(result, 'contacts')];
        const upward = slices.reduce((sum, { angle }, i) => {
          const radians = (angle * Math.PI) / 180;
          return sum + contacts[i].normal * Math.cos(radians) + contacts[i].shear * Math.sin(radians);
        }, 0);
        const excess = Math.max(...contacts.map(({ shear, strength }) => Math.abs(shear) - strength));
        return [
          withinPercent(`${label}: base forces against the weight`, result.values.weight, upward, 0.1),
          between(
            `${label}: most shear beyond a strength, per cent of the weight`,
            0,
            (100 * excess) / result.values.weight,
            -0.001,
            0.001,
          ),
        ];
      });
      return [within('200 elastic blocks', 1.928, thin, 0.005), ...yielding];
    },
  },
];
