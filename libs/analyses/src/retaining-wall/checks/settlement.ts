import { given, info, type Message, warning } from '@berm/analysis';
import { basePressure, effectiveStress, type Settlement, settlementAt, type Stratum } from '@berm/ground';
import type { DesignCase } from '../forces/loaded-wall.ts';
import type { BuiltWall } from '../prepare-wall.ts';
import { type Trial, trialOf } from './trial.ts';

/** A soil with no stiffness matters if it starts within this many widths under the base. */
const SETTLING_DEPTH = 2;

function isStiffnessGiven({ stiffness }: Stratum): boolean {
  return stiffness?.youngsModulus !== undefined || stiffness?.oedometerModulus !== undefined;
}

export function settlementMessages({ foundation, loaded: { geometry }, input }: BuiltWall): Message[] {
  const { toe, heel } = geometry;
  const { piles } = input.options;
  const reach = toe[1] - SETTLING_DEPTH * (heel[0] - toe[0]) - (piles?.length ?? 0);
  const soils = foundation.columns.flat().filter(({ behaviour, top }) => behaviour !== 'rock' && top > reach);
  const lacking = soils.find((soil) =>
    piles ? soil.stiffness?.youngsModulus === undefined : !isStiffnessGiven(soil),
  );
  if (!lacking) return [];
  const place = { related: [['materials', lacking.material]] };
  return piles || !soils.some(isStiffnessGiven)
    ? [
        info(
          'settlement-unchecked',
          `Settlement is not checked. Give "${lacking.material}" a ${piles ? 'Young’s modulus' : 'stiffness'}.`,
          place,
        ),
      ]
    : [
        warning(
          'settlement-partial',
          `"${lacking.material}" has no stiffness, so the settlement leaves out its part.`,
          place,
        ),
      ];
}

/** Of a flexible strip under the net pressure of a service case, at its toe, middle and heel. */
export function settlementTrials(wall: BuiltWall, designCase: DesignCase): Trial[] {
  const { site, geometry } = wall.loaded;
  const { columns } = wall.foundation;
  const { normal, eccentricity, width } = designCase.resultant;
  const pressure = eccentricity === undefined ? undefined : basePressure(normal, eccentricity, width);
  if (!pressure || !columns.flat().some(isStiffnessGiven)) return [];

  const { settlementLimit, tiltLimit, spread } = wall.input.options.foundation;
  const level = geometry.toe[1];
  const beside = site.front.strata.find(({ bottom }) => bottom < level);
  const removed = beside ? effectiveStress(site.front, beside, level) : 0;
  const from = eccentricity! < 0 ? width - pressure.contact : 0;
  const load = {
    from,
    to: from + pressure.contact,
    atFrom: Math.max(0, pressure.atToe - removed),
    atTo: Math.max(0, pressure.atHeel - removed),
  };
  const [toe, middle, heel] = columns.map((strata, index) =>
    settlementAt((index * width) / 2, load, strata, spread),
  ) as [Settlement, Settlement, Settlement];
  const total = ({ immediate, consolidation }: Settlement): number => immediate + consolidation;
  const deepest = [toe, middle, heel].reduce((a, b) => (total(b) > total(a) ? b : a));
  const places = [
    given('stoe', 'At the toe', total(toe), 'displacement'),
    given('smid', 'In the middle', total(middle), 'displacement'),
    given('sheel', 'At the heel', total(heel), 'displacement'),
  ];
  return [
    trialOf('settlement', 'Settlement', designCase, {
      effect: total(deepest),
      resistance: settlementLimit,
      quantity: 'displacement',
      working: () => ({
        formula: 's = Σ ε h + Σ Δσ h / Eoed ≤ the limit',
        inputs: [
          given('qtoe', 'Net pressure at the toe', load.atFrom, 'pressure'),
          given('qheel', 'Net pressure at the heel', load.atTo, 'pressure'),
          ...places,
          given('si', 'Immediate part of the greatest', deepest.immediate, 'displacement'),
          given('sc', 'Its part by consolidation', deepest.consolidation, 'displacement'),
        ],
      }),
    }),
    // It is put as a difference of level, which reads better than a ratio of a few thousandths.
    trialOf('tilt', 'Tilt', designCase, {
      effect: Math.abs(total(toe) - total(heel)),
      resistance: tiltLimit * width,
      quantity: 'displacement',
      working: () => ({
        formula: '|stoe − sheel| ≤ θ B',
        inputs: [
          places[0]!,
          places[2]!,
          given('B', 'Width', width, 'length'),
          given('θ', 'Greatest tilt', tiltLimit, 'ratio'),
        ],
      }),
    }),
  ];
}
