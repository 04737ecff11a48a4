import { error, type Message, warning } from '@berm/analysis';
import { leftToRight, levelOf, stretchOf } from '@berm/drawing';
import {
  type Ground,
  JOIN_DISTANCE,
  type StabilisingRow,
  surfaceOf,
  type Tiling,
  type Work,
  type WorkOf,
} from '@berm/ground';
import { balancesEachSlice, METHOD_NAMES } from '../schema/method-names.ts';
import type { SlopeDefinition } from '../schema/slope-schema.ts';
import { isBarrier } from './barrier.ts';
import type { BuiltGround, BuiltWork } from './build-works.ts';
import { plasticMoment } from './plastic-moment.ts';

/** Closer than this many diameters, Ito and Matsui's load grows without bound. */
const LEAST_SQUEEZED_SPACING = 2;
/** Closer than this many diameters, the piles of a row no longer bear on the ground as single piles do. */
const LEAST_SINGLE_SPACING = 3;
/** Closer than this many diameters, one row stands in the ground that the next relies on. */
const LEAST_ROW_DISTANCE = 5;

/** A fault of one work: the words that follow its name, and the field that they concern. */
type Fault = readonly [say: typeof error, code: string, words: string, field?: string];

export function diagnoseStabilising(
  { works, ground, tiling }: BuiltGround,
  options: SlopeDefinition,
): Message[] {
  const messages = works.flatMap((built) =>
    [
      ...faultsOf(built.work, ground, tiling, options),
      ...shadowFaults(built, works),
      ...shakingFaults(built, ground, options),
    ].map(([say, code, words, field]) =>
      say(code, `"${built.id}" ${words}`, {
        path: ['sections', ground.sectionId, 'works', built.id, ...(field ? [field] : [])],
      }),
    ),
  );
  if (options.works?.mode !== 'interslice') return messages;
  if (!balancesEachSlice(options.method)) {
    const text = `${METHOD_NAMES[options.method]} gives no thrust for a work to take up. Choose Spencer, Morgenstern-Price or Janbu, or let the works act as base shear.`;
    messages.push(error('no-interslice-force', text));
  }
  if (options.loadFactor)
    messages.push(
      error('no-interslice-force', 'With a factor on the loads, the works must act as base shear.'),
    );
  return messages;
}

function faultsOf(work: Work, ground: Ground, tiling: Tiling, options: SlopeDefinition): Fault[] {
  switch (work.kind) {
    case 'pile-row':
      return [
        ...placeFaults(work, tiling),
        ...sectionFaults(work),
        ...rowFaults(work, options),
        ...idleFaults(work),
      ];
    case 'gabions':
      return work.baseWidth - (work.courses - 1) * work.setback > JOIN_DISTANCE
        ? idleFaults(work)
        : [
            [
              error,
              'gabions-too-narrow',
              'has no width left for its top course. Widen it, or lessen the setback.',
              'setback',
            ],
          ];
    case 'wall':
      return work.resistance.model === 'computed' && work.stemMoment === 0 ? [WEAK_STEM] : idleFaults(work);
    case 'reinforced-block':
      return work.tensileStrength === 0 && !work.isRigid ? [HOLDS_NOTHING] : [];
    case 'mesh':
      return [
        ...stretchFaults(work, tiling),
        ...(work.tensileStrength * work.punchingStrength * work.pinBond === 0 ? [HOLDS_NOTHING] : []),
      ];
    case 'trenches':
      return [...stretchFaults(work, tiling), ...trenchFaults(work), ...outfallFaults(work, ground, tiling)];
    case 'benches':
      return [];
  }
}

/** A resistance that is typed owes nothing to the ground. */
function restsOnGround({ resistance }: WorkOf<'pile-row' | 'wall' | 'gabions'>): boolean {
  return resistance.model !== 'given';
}

function shadowFaults({ id, work }: BuiltWork, works: readonly BuiltWork[]): Fault[] {
  if (work.kind !== 'pile-row' || !restsOnGround(work)) return [];
  const near = works.find(
    ({ id: otherId, work: other }) =>
      otherId !== id &&
      other.kind === 'pile-row' &&
      Math.abs(other.head[0] - work.head[0]) < LEAST_ROW_DISTANCE * Math.max(other.diameter, work.diameter),
  );
  if (!near) return [];
  const words = `stands within five diameters of "${near.id}". Each row is given the whole resistance of the ground, which they share. Allow for that in its factor.`;
  return [[warning, 'rows-share-ground', words, 'head']];
}

function shakingFaults(built: BuiltWork, { materials }: Ground, { seismic }: SlopeDefinition): Fault[] {
  const weakens = seismic?.cyclic && Object.values(materials).some(({ cyclic }) => cyclic);
  const words =
    'keeps the resistance that it has in unshaken ground. If the soil that holds it weakens or liquefies, give it a lower one.';
  return weakens && isBarrier(built) && restsOnGround(built.work)
    ? [[warning, 'work-not-weakened', words, 'resistance']]
    : [];
}

const WEAK_STEM: Fault = [
  warning,
  'work-without-resistance',
  'has a stem that carries no moment. Give it one.',
  'stemMoment',
];
const HOLDS_NOTHING: Fault = [warning, 'work-without-resistance', 'has no strength, and holds nothing.'];

function idleFaults({ resistance }: WorkOf<'pile-row' | 'wall' | 'gabions'>): Fault[] {
  const isIdle =
    (resistance.model === 'given' && resistance.force === 0) ||
    (resistance.model === 'shear' && resistance.stress === 0) ||
    (resistance.model === 'shearable' && resistance.stress + resistance.frictionAngle === 0);
  return isIdle ? [HOLDS_NOTHING] : [];
}

function placeFaults({ head, length }: StabilisingRow, tiling: Tiling): Fault[] {
  const surface = surfaceOf(tiling);
  const [x, top] = tiling.frame.local(head);
  if (x <= surface[0]![0] || x >= surface.at(-1)![0])
    return [[error, 'work-misplaced', 'lies outside the section. Move it.', 'head']];
  return top - length >= levelOf(surface, x)
    ? [[error, 'work-misplaced', 'does not reach the ground. Lower its head.', 'head']]
    : [];
}

function sectionFaults({ crossSection: section, diameter, resistance }: StabilisingRow): Fault[] {
  const refuse = (words: string): Fault[] => [[error, 'bad-pile-section', words, 'crossSection']];
  if (!section) {
    if (resistance.model === 'arching')
      return [
        [
          warning,
          'pile-section-missing',
          'has no cross-section, so nothing limits the load that arching puts on it.',
        ],
      ];
    const needsMoment =
      resistance.model === 'given' ? resistance.shape === 'computed' : resistance.model !== 'shear';
    return needsMoment ? refuse('needs a cross-section, for its plastic moment. Give it one.') : [];
  }
  if (section.kind === 'tube' && (section.diameter > diameter || 2 * section.thickness > section.diameter))
    return refuse('has a tube that is wider than its hole, or thicker than its own radius.');
  if (section.kind === 'concrete') {
    const ring = Math.PI * (diameter - 2 * section.cover);
    if (section.bars * section.barDiameter > ring) return refuse('has more bars than fit inside its cover.');
  }
  const moment = plasticMoment(section, diameter);
  if (Number.isNaN(moment)) return refuse('cannot carry its axial force.');
  return moment === 0 ? [HOLDS_NOTHING] : [];
}

function rowFaults(
  { resistance: { model }, diameter, spacing }: StabilisingRow,
  { method, loadFactor }: SlopeDefinition,
): Fault[] {
  const needsGaps = model === 'ito-matsui' || model === 'arching';
  if (needsGaps && spacing <= diameter)
    return [
      [
        error,
        'piles-without-gaps',
        'has no gaps for the soil to arch across. Widen the spacing, or use the computed diagram.',
        'spacing',
      ],
    ];
  if (spacing < diameter / 2)
    return [
      [error, 'piles-overlap', 'has piles that overlap by more than half. Widen the spacing.', 'spacing'],
    ];
  if (model === 'arching' && (method !== 'zeng-liang' || loadFactor))
    return [
      [
        error,
        'arching-needs-zeng-liang',
        'works by arching, which only a factor of safety by Zeng and Liang’s method can count. Choose that, or another resistance.',
        'resistance',
      ],
    ];
  if ((model === 'broms' || model === 'shear') && spacing < LEAST_SINGLE_SPACING * diameter) {
    const words =
      'has piles less than three diameters apart, yet each is given the ground’s resistance to a single pile. Use the computed diagram.';
    return [[warning, 'piles-too-close', words, 'spacing']];
  }
  return model === 'ito-matsui' && spacing < LEAST_SQUEEZED_SPACING * diameter
    ? [
        [
          warning,
          'piles-too-close',
          'has piles less than two diameters apart, where Ito and Matsui’s load is far too high. Only the piles’ own capacity limits it.',
          'spacing',
        ],
      ]
    : [];
}

function stretchFaults({ from, to }: WorkOf<'mesh' | 'trenches'>, { frame, strips }: Tiling): Fault[] {
  if (to - from < JOIN_DISTANCE)
    return [[error, 'work-without-width', 'must end to the right of its start.', 'to']];
  const ends = [frame.localX(from), frame.localX(to)];
  return Math.max(...ends) <= strips[0]!.left || Math.min(...ends) >= strips.at(-1)!.right
    ? [[error, 'work-misplaced', 'lies outside the section. Move it.', 'from']]
    : [];
}

function trenchFaults({ depth, layerDepth = depth, width, spacing }: WorkOf<'trenches'>): Fault[] {
  if (layerDepth < depth)
    return [[error, 'trench-below-base', 'is deeper than its impervious base.', 'layerDepth']];
  return width >= spacing
    ? [[error, 'trenches-overlap', 'has trenches as wide as their spacing.', 'width']]
    : [];
}

/** Water runs from a trench only to ground, or a pool, that is lower than its floor. */
function outfallFaults(
  { from, to, depth }: WorkOf<'trenches'>,
  { section }: Ground,
  tiling: Tiling,
): Fault[] {
  if (!section.waterTable || to <= from) return [];
  const surface = leftToRight(surfaceOf(tiling).map(([x, y]) => tiling.frame.world(x, y)));
  const table = leftToRight(section.waterTable.points);
  const outfall = surface.reduce(
    (lowest, [x, y]) => Math.min(lowest, Math.max(y, levelOf(table, x))),
    Infinity,
  );
  const words =
    'has its floor below all the ground and standing water of the section, yet is taken to run dry. Check that it has an outfall, or start it higher up the slope.';
  return stretchOf(surface, from, to).some(([, y]) => y - depth < outfall - JOIN_DISTANCE)
    ? [[warning, 'trench-without-outfall', words, 'depth']]
    : [];
}
