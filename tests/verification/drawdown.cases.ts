import { rowsOf, solve, valuesOf } from '../support/slopes.ts';
import { BOULDIN_DAM, CORPS_CIRCLE, CORPS_DAM, FOOT, PSF } from '../support/works.ts';
import { factorAnywhere, solveAnywhere } from './anywhere.ts';
import { type VerificationCase, within, withinPercent } from './verification-case.ts';

function corps(method: string, more: object = {}) {
  return { surface: CORPS_CIRCLE, drawdown: { level: 24 * FOOT, method }, ...more };
}

export const drawdownCases: VerificationCase[] = [
  {
    id: 'LE-11, D1',
    title: 'The Corps of Engineers’ embankment',
    source: 'USACE EM 1110-2-1902, appendix G, with its stages computed separately',
    basis: 'published',
    rows() {
      const { values } = solveAnywhere(CORPS_DAM, corps('three-stage'));
      const { soil } = CORPS_DAM.materials;
      const rapidLoading = { model: 'd-psi', intercept: 1379.1 * PSF, angle: 18.24 };
      return [
        within('Three stages, Spencer', 1.44, values.factorOfSafety, 0.02),
        within('First stage', 2.202, values.firstStageFactor, 0.01),
        within('Second stage', 1.514, values.secondStageFactor, 0.01),
        withinPercent(
          'Three stages, Bishop',
          1.44,
          factorAnywhere(CORPS_DAM, corps('three-stage', { method: 'bishop' })),
          1.5,
        ),
        within(
          'The second stage from d 1379.1 psf and ψ 18.24°, less that from the R envelope',
          0,
          factorAnywhere(
            { ...CORPS_DAM, materials: { soil: { ...soil, rapidLoading } } },
            corps('lowe-karafiath'),
          ) - values.secondStageFactor,
          0.0005,
        ),
        // The manual solves this one by force equilibrium. No method that balances moments can give as much: the
        // drained envelope alone, at the stresses of Spencer's first stage, gives only 1.26.
        withinPercent(
          'Two stages, of 1970, with total side forces at the mean slope of the face',
          1.35,
          factorAnywhere(
            CORPS_DAM,
            corps('corps-two-stage', { method: 'given-ratio', interslice: { ratio: 110 / 312 } }),
          ),
          1.5,
        ),
      ];
    },
  },
  {
    id: 'D2',
    title: 'Walter Bouldin Dam, by searches',
    source: 'Duncan, Wright and Wong (1990), as transcribed in the XSLOPE verification corpus',
    basis: 'published',
    rows() {
      const by = (method: string) =>
        valuesOf(solve(BOULDIN_DAM, { drawdown: { level: 15 * FOOT, method } })).factorOfSafety;
      return [
        withinPercent('Three stages', 1.04, by('three-stage'), 2.5),
        withinPercent('Corps of Engineers, two stages', 0.93, by('corps-two-stage'), 2.5),
        withinPercent('Lowe and Karafiath', 1.09, by('lowe-karafiath'), 2.5),
      ];
    },
  },
  {
    id: 'B-BAR',
    title: 'Pore pressure after a drawdown, in effective stress',
    source: 'Bishop (1954): u = γw·(hc + hw·(1 − B̄)), under hc of soil from which hw of water has gone',
    basis: 'closed form',
    rows: () =>
      [1, 0.8].map((bBar) => {
        const analysis = {
          surface: CORPS_CIRCLE,
          method: 'bishop',
          drawdown: { level: 24 * FOOT, method: 'effective-stress', bBar },
        };
        const { x, y, porePressure } = rowsOf(solve(CORPS_DAM, analysis), 'slices')[20];
        const [soilAbove, waterAbove] = [x / 3 - y, 103 * FOOT - x / 3];
        return withinPercent(
          `B̄ ${bBar} (kPa)`,
          9.80226 * (soilAbove + waterAbove * (1 - bBar)),
          porePressure,
          0.1,
        );
      }),
  },
];
