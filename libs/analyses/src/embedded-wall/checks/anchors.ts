import { error, given, governing, type Verdict, type WorkingInput } from '@berm/analysis';
import type { Combination } from '@berm/codes';
import type { Trial } from '../../retaining-wall/checks/trial.ts';
import { alongAnchor } from '../embedded-works.ts';
import type { Side } from '../ground/embedded-site.ts';
import { Refusal } from '../../refusal.ts';
import type { Anchor } from '../schema/supports-schema.ts';
import type { StandingStep } from '../solve/response.ts';
import { type SolvedWall, standing, titleOf } from '../solve/solved-wall.ts';
import { levelShare, tendonArea } from '../solve/support-springs.ts';
import { type AnchorCapacity, BondGround } from './anchor-capacity.ts';
import { ANCHOR_STEP, anchorageOf, freeLengthOf, reachOf } from './anchorage.ts';
import { levelForce, type Row } from './rows.ts';
import { hasActionsOf } from './vertical.ts';
import { resolved } from '../support-library.ts';

/** A bond that is designed lies between these lengths, in metres. */
const BOND = { shortest: 3, longest: 25 };

/** The greatest force in one anchor under one set of factors, in one state of the ground. */
interface Demand {
  readonly force: number;
  readonly step: StandingStep;
  readonly combination: Combination;
  readonly ground: BondGround;
}

export interface AnchorDesign {
  readonly row: Row<Anchor>;
  readonly freeLength: number;
  readonly bondLength: number;
  /** Of the demand that comes nearest to failing it. There is none if no stage installs it. */
  readonly worst: (Demand & AnchorCapacity) | undefined;
  readonly trials: readonly Trial[];
}

export function designAnchor(wall: SolvedWall, row: Row<Anchor>): AnchorDesign {
  const { support: anchor } = row;
  const freeLength = freeLengthOf(anchor, wall, wall.length);
  const demands = demandsOn(wall, row, freeLength);
  const withBond = (length: number): (Demand & AnchorCapacity)[] | undefined => {
    const capacities = demands.map(({ ground, combination }) =>
      ground.capacity(length, combination, wall.runs.code),
    );
    return capacities.includes(undefined)
      ? undefined
      : demands.map((demand, index) => ({ ...demand, ...capacities[index]! }));
  };
  let bondLength = anchor.bondLength ?? BOND.shortest;
  let tried = withBond(bondLength);
  if (!tried) {
    const at = wall.loader.site.tilings.behind.frame.world(...alongAnchor(anchor, freeLength + bondLength));
    const text = `The anchor at ${anchor.depth} m has its bond outside the ground. Steepen it, or extend the section.`;
    throw new Refusal(error('anchor-outside-ground', text, { at }));
  }
  while (
    anchor.bondLength === undefined &&
    bondLength < BOND.longest &&
    tried.some(({ force, pullOut, bond }) => force > Math.min(pullOut, bond))
  ) {
    const longer = withBond(bondLength + ANCHOR_STEP);
    if (!longer) break;
    [tried, bondLength] = [longer, bondLength + ANCHOR_STEP];
  }

  const named = (key: string, what: string): Pick<Trial, 'id' | 'title'> => ({
    id: `${row.key}-${key}`,
    title: `${row.title}: ${what}`,
  });
  const trials = tried.flatMap((each) =>
    strengthVerdicts(anchor, bondLength, each).map(([key, what, verdict]) => ({
      ...named(key, what),
      clause: each.combination.clause || undefined,
      caseTitle: titleOf(wall, each.step),
      ...verdict,
    })),
  );
  const worst = governing(
    tried.map((each) => ({
      ...each,
      effect: each.force,
      resistance: Math.min(each.pullOut, each.bond, each.steel),
    })),
  );
  const reach = {
    ...named('free-length', 'bond beyond the wedge'),
    ...reachVerdict(wall, anchor, freeLength),
  };
  return { row, freeLength, bondLength, worst, trials: worst ? [...trials, reach] : [] };
}

/** A run takes the anchor combinations with its own actions, or else any of its situation. */
function demandsOn(wall: SolvedWall, row: Row<Anchor>, freeLength: number): Demand[] {
  const designs = [
    ...new Map(wall.runs.anchors.map((combination) => [combination.design, combination])).values(),
  ];
  const grounds = new Map<Side, BondGround>();
  const demands = new Map<string, Demand>();
  for (const step of standing(wall, 'ultimate').filter(({ response }) => response.reactions.has(row.id))) {
    const { side } = step.loads.behind;
    if (!grounds.has(side)) grounds.set(side, new BondGround(row.support, freeLength, side));
    const choices = [
      designs.filter((combination) => hasActionsOf(step, combination)),
      designs.filter(({ situation }) => situation === step.run.combination.situation),
      designs,
    ];
    const force = levelForce(wall, row, step) / levelShare(row.support);
    for (const combination of choices.find(({ length }) => length > 0) ?? []) {
      const key = `${combination.design} ${side.key}`;
      if (force > (demands.get(key)?.force ?? -1))
        demands.set(key, { force, step, combination, ground: grounds.get(side)! });
    }
  }
  return [...demands.values()];
}

function strengthVerdicts(
  anchor: Anchor,
  bondLength: number,
  each: Demand & AnchorCapacity,
): [key: string, what: string, Verdict][] {
  const against = (resistance: number, formula: string, ...inputs: WorkingInput[]): Verdict => ({
    effect: each.force,
    resistance,
    quantity: 'force',
    working: () => ({
      formula,
      inputs: [given('P', 'Design force in one anchor', each.force, 'force'), ...inputs],
    }),
  });
  const tendon = resolved(anchor.tendon);
  const length = given('Lb', 'Bond length', bondLength, 'length');
  const inGround = [
    given('D', 'Diameter of the bulb', anchor.expansion * anchor.holeDiameter, 'detail'),
    given('σ′v', 'Mean vertical stress on it', each.stress, 'pressure'),
    given('qs', 'Mean skin friction', each.skinFriction, 'pressure'),
    given('γR', 'Factor on the resistance, with ξ', each.divisor, 'ratio'),
  ];
  const inGrout = [
    given('n', 'Strands or bars', tendon.kind === 'strands' ? tendon.count : 1, 'count'),
    given('d', 'Diameter of one', tendon.diameter, 'detail'),
    given('τ', 'Design bond stress', anchor.groutBond, 'strength'),
  ];
  const area = tendonArea(anchor);
  const inSteel = [
    given('A', 'Area of the tendon', area, 'steelArea'),
    given('fpd', 'Design strength', each.steel / area, 'strength'),
  ];
  return [
    ['pull-out', 'pull-out', against(each.pullOut, 'P ≤ π D Lb qs / γR', length, ...inGround)],
    [
      'bond',
      'bond to the grout',
      against(each.bond, 'P ≤ n π d Lb τ [1 − 0.075 (n − 1)] η', length, ...inGrout),
    ],
    ['steel', 'steel', against(each.steel, 'P ≤ A fpd', ...inSteel)],
  ];
}

function reachVerdict(wall: SolvedWall, anchor: Anchor, freeLength: number): Verdict {
  const { toPlane, needed, amax } = reachOf(anchor, wall, wall.length);
  const { depth, angle, margin } = anchorageOf(wall, wall.length);
  return {
    effect: needed,
    resistance: freeLength,
    quantity: 'length',
    working: () => ({
      formula: amax > 0 ? 'Lw (1 + 1.5 amax) + m ≤ Lf' : 'Lw + m ≤ Lf',
      inputs: [
        given('z', 'Depth from which the plane rises', depth, 'length'),
        given('ρ', 'Its angle', angle, 'angle'),
        given('Lw', 'Length to the plane', toPlane, 'length'),
        ...(amax > 0 ? [given('amax', 'Peak acceleration', amax, 'acceleration')] : []),
        given('m', 'Margin', margin, 'length'),
        given('Lf', 'Free length', freeLength, 'length'),
      ],
    }),
  };
}
