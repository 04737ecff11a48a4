import { utilisationOf } from '@berm/analysis';
import { costOf, massOf } from '@berm/structures';
import { applying } from '../../named-values.ts';
import type { Trial } from '../../retaining-wall/checks/trial.ts';
import type { CulvertAnalysis } from '../analyse-culvert.ts';
import { peakPressure } from '../checks/ground-checks.ts';
import type { Bill } from '../members/culvert-bill.ts';
import { AXIAL, cutsOf, MOMENT, SHEAR } from '../solve/end-forces.ts';
import type { Envelope } from '../solve/envelope.ts';
import type { Solution } from '../solve/solve-cases.ts';
import type { CULVERT_VALUES } from './value-titles.ts';

/** A value that does not apply, or that nothing drives, is left out. */
export function culvertValues(
  analysis: CulvertAnalysis,
  checks: readonly Trial[],
  envelope: Envelope,
  bill: Bill,
): Record<string, number> {
  const { frame, geometry, site, actions, input, service, solved, onGround, concrete } = analysis;
  const cuts = frame.mesh.members.flatMap(cutsOf);
  const extreme = (force: number, way: 1 | -1): number => envelope.extreme(cuts, force, way).value;
  const leastRatio = (id: string): number =>
    -greatest(onGround.map((trial) => (trial.id.startsWith(id) ? -(trial.ratio ?? Infinity) : -Infinity)));
  const unfactored = { friction: 1, cohesion: 1, undrained: 1, rock: 1, unitWeight: 1 };
  const share = actions.earth.coverShare({
    materials: unfactored,
    pressure: 'at-rest',
    isWet: true,
    isShortTerm: false,
  });
  const crown = [0, geometry.height] as const;
  const values: Record<keyof typeof CULVERT_VALUES, number | undefined> = {
    utilisation: greatest(
      checks
        .filter((check) => !check.id.endsWith('-detailing') || check.effect > check.resistance)
        .map(utilisationOf),
    ),
    maxMoment: extreme(MOMENT, 1),
    minMoment: extreme(MOMENT, -1),
    maxShear: Math.max(extreme(SHEAR, 1), -extreme(SHEAR, -1)),
    maxAxial: extreme(AXIAL, 1),
    minAxial: extreme(AXIAL, -1),
    displacement: greatest(service.map(greatestMovement)),
    soilPressure: frame.soil.some(({ side }) => !side)
      ? greatest(
          solved.map((each) => (each.purposes.includes('ground') ? peakPressure(analysis, each) : -Infinity)),
        )
      : undefined,
    coverPressure:
      geometry.hasRoof && site.cover > 0
        ? share.weight * input.options.earth.coverFactor * actions.earth.effectiveAt(crown, true) +
          site.porePressureAt(crown)
        : undefined,
    flotationFactor: analysis.flotation.factor,
    slidingFactor: leastRatio('sliding'),
    overturningFactor: leastRatio('overturning'),
    bearingFactor: leastRatio('bearing'),
    crackWidth: greatest(
      (concrete?.members ?? []).flatMap(({ design }) =>
        design.reports.flatMap(({ verdicts: { cracking } }) =>
          cracking?.quantity === 'crackWidth' ? cracking.effect : [],
        ),
      ),
    ),
    area: frame.skin.area,
    steelContent: concrete && massOf(bill.bars) / (frame.skin.area * input.options.length),
    cost: costOf(bill.items, input.options.prices),
  };
  return applying(values);
}

export function greatestMovement({ motion }: Solution): number {
  let most = 0;
  for (let index = 0; index < motion.length; index += 3)
    most = Math.max(most, motion[index]! ** 2 + motion[index + 1]! ** 2);
  return Math.sqrt(most);
}

/** −Infinity of none. */
function greatest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), -Infinity);
}
