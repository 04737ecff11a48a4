import {
  error,
  given,
  info,
  type Message,
  numberColumn,
  type Table,
  tabulate,
  textColumn,
  warning,
} from '@berm/analysis';
import { dot, lengthOf, minus, type SpacePoint } from '@berm/drawing';
import { blockEngine, isUnsolved } from '../block-engine.ts';
import { criticalDipValues } from '../critical-dip.ts';
import { jointStrength, occurrenceOf, rockUnitWeight } from '../joint-strength.ts';
import { apparentDip, directionOf, downward, lineationOf } from '../orientations.ts';
import type { WedgeDefinition } from '../schema/wedge-schema.ts';
import { Screening } from '../stereonet/screening.ts';
import { analyseWedge, type SolvedWedge, type WedgeInput } from './analyse-wedge.ts';
import { leastAnchor } from './least-anchor.ts';
import { crackChart, wedgeNet, wedgeView } from './wedge-figures.ts';
import { wholeWedge } from './wedge-shape.ts';

/** A wedge this many times as long as it is high is more than its joints are likely to cut. */
const LONGEST_LIKELY = 10;
/** A slab can slide on a joint that dips within so many degrees of the face's direction. */
const PLANE_SECTOR = 20;

export const wedgeEngine = blockEngine<WedgeDefinition, SolvedWedge>({
  followsCurves: true,
  faults: waterFaults,
  doubts: planeDoubts,
  analyse: analyseWedge,
  values: wedgeValues,
  working: ({ contact }) => ({
    formula: 'F = R / D',
    inputs: [
      given('NA', 'Effective normal force on joint A', contact.normalA, 'force'),
      given('NB', 'Effective normal force on joint B', contact.normalB, 'force'),
      given('R', 'Sum of c · A + N · tan φ over the joints in contact', contact.resisting, 'force'),
      given('D', 'Force in the direction of sliding', contact.driving, 'force'),
    ],
  }),
  details: (solved, input) => ({
    messages: remarks(solved, input.options),
    tables: [sizeTable(solved, input), edgeTable(solved)],
    figures: [wedgeView(solved, input.options), wedgeNet(input.options), ...crackChart(solved, input)],
  }),
  sketch: ({ options }) => [wedgeNet(options)],
});

/** A wedge that cannot come out says nothing of a slab on one of its joints. */
function planeDoubts(options: WedgeDefinition): Message[] {
  const { face, jointA, jointB } = options;
  const whole = wholeWedge(options);
  if (!isUnsolved(whole) || !whole.isSafe) return [];
  const screening = new Screening(face, 0, PLANE_SECTOR);
  return Object.entries({ A: jointA, B: jointB }).flatMap(([name, joint]) => {
    const daylights = screening.dipsOutward(joint) && screening.undercuts(joint);
    const text = `Joint ${name} daylights by itself, so a slab may slide on it. Analyse it as a plane.`;
    return daylights ? warning('joint-daylights', text) : [];
  });
}

function waterFaults({ water, crack }: WedgeDefinition): Message[] {
  if (water?.kind === 'crack' && !crack)
    return [
      error(
        'water-needs-crack',
        'There is water in the crack, but no crack. Add one, or put the water in the joints.',
      ),
    ];
  if (water?.kind === 'joints' && crack && water.fraction > 0.5)
    return [
      error(
        'water-reaches-crack',
        'With a crack, water in the joints stands no higher than its foot, at 0.5. Put the water in the crack.',
      ),
    ];
  return [];
}

function wedgeValues(solved: SolvedWedge, input: WedgeInput): Record<string, number | undefined> {
  const {
    wedge: { whole, crack, weight, water },
    contact,
    factor,
  } = solved;
  const { requiredFactor, jointA, jointB } = input.options;
  const anchor =
    requiredFactor !== undefined && factor < requiredFactor
      ? leastAnchor(solved, input, requiredFactor)
      : undefined;
  const { areaA, areaB, volume } = crack ?? whole;
  const needed = lengthOf(crack?.v ?? whole.c);
  const [ofA, ofB] = [occurrenceOf(jointA.occurrence, needed), occurrenceOf(jointB.occurrence, needed)];
  return {
    anchorNeeded: factor >= (requiredFactor ?? Infinity) ? 0 : anchor?.force,
    anchorPlunge: anchor?.plunge,
    anchorTrend: anchor?.trend,
    ...lineationOf(whole.line),
    volume,
    weight,
    areaA,
    areaB,
    crackArea: crack?.area,
    crackDistance: crack && lengthOf(minus(crack.t, whole.a)),
    ...(input.options.water && { ...water, crackThrust: crack && water.crackThrust }),
    normalForceA: contact.normalA,
    normalForceB: contact.normalB,
    drivingForce: contact.driving,
    resistingForce: contact.resisting,
    ...criticalPlunge(solved, input),
    probabilityOfOccurrence: (ofA ?? ofB) === undefined ? undefined : (ofA ?? 1) * (ofB ?? 1),
  };
}

/** On both joints, a wedge is a block on its line of intersection, with its friction raised by the wedging. */
function criticalPlunge(
  { wedge, contact }: SolvedWedge,
  input: WedgeInput,
): Record<string, number | undefined> {
  if (contact.on !== 'both') return {};
  const { jointA, jointB, face, plungeDeviation } = input.options;
  const { areaA, areaB } = wedge.crack ?? wedge.whole;
  const bond =
    jointStrength(input, jointA.material, contact.normalA / areaA).cohesion * areaA +
    jointStrength(input, jointB.material, contact.normalB / areaB).cohesion * areaB;
  const { plunge, trend } = lineationOf(wedge.whole.line);
  const normal = dot(wedge.resultant, directionOf(plunge + 90, trend));
  const frozen = {
    dip: plunge,
    normal,
    driving: contact.driving - bond,
    friction: (contact.resisting - bond) / normal,
  };
  return criticalDipValues(frozen, apparentDip(face.dip, trend - face.dipDirection), plungeDeviation);
}

function remarks(
  { contact: { on }, wedge: { whole, crack } }: SolvedWedge,
  { height }: WedgeDefinition,
): Message[] {
  const modes = {
    both: info(
      'slides-on-both',
      'The wedge rests on both joints, and would slide along their line of intersection.',
    ),
    A: warning('contact-lost', 'The wedge loses contact with joint B, and would slide on joint A alone.'),
    B: warning('contact-lost', 'The wedge loses contact with joint A, and would slide on joint B alone.'),
    neither: warning('lifts-off', 'The forces lift the wedge off both joints, so nothing resists them.'),
  };
  const longest = Math.max(...[whole.a, whole.b, crack?.v ?? whole.c].map(lengthOf));
  const text = `An edge of the wedge is ${Math.round(longest / height)} times as long as the wedge is high. Check that the joints run so far.`;
  return [modes[on], ...(longest > LONGEST_LIKELY * height ? [warning('very-long-wedge', text)] : [])];
}

function sizeTable({ wedge: { whole, crack } }: SolvedWedge, input: WedgeInput): Table {
  const rows = [
    { title: 'Whole wedge', ...whole },
    ...(crack ? [{ title: 'In front of the crack', ...crack }] : []),
  ];
  const table = tabulate('sizes', 'Size of the wedge', rows, [
    textColumn('part', 'Part', ({ title }) => title),
    numberColumn('areaA', 'Joint A', 'area', 2, ({ areaA }) => areaA),
    numberColumn('areaB', 'Joint B', 'area', 2, ({ areaB }) => areaB),
    numberColumn('volume', 'Volume', 'volume', 1, ({ volume }) => volume),
    numberColumn('weight', 'Weight', 'force', 1, ({ volume }) => volume * rockUnitWeight(input)),
  ]);
  return { ...table, isWorking: true };
}

function edgeTable({
  wedge: {
    whole: { a, b, c },
    crack,
  },
}: SolvedWedge): Table {
  const edges: Record<string, SpacePoint> = {
    'Joint A and joint B': crack?.v ?? c,
    'Joint A and the face': a,
    'Joint B and the face': b,
    'Joint A and the top': minus(crack?.t ?? c, a),
    'Joint B and the top': minus(crack?.u ?? c, b),
    'The face and the top': minus(b, a),
    ...(crack && {
      'Joint A and the crack': minus(crack.t, crack.v),
      'Joint B and the crack': minus(crack.u, crack.v),
      'The top and the crack': minus(crack.u, crack.t),
    }),
  };
  return tabulate('edges', 'Lines of intersection', Object.entries(edges), [
    textColumn('edge', 'Between', ([title]) => title),
    numberColumn('plunge', 'Plunge', 'angle', 2, ([, edge]) => lineationOf(downward(edge)).plunge),
    numberColumn('trend', 'Trend', 'angle', 2, ([, edge]) => lineationOf(downward(edge)).trend),
    numberColumn('length', 'Length', 'length', 2, ([, edge]) => lengthOf(edge)),
  ]);
}
