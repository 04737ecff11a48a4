import { below, boxOf, clipPolygon, type Point, signedArea } from '@berm/drawing';
import {
  anchorageLength,
  type BillItem,
  countIn,
  distributionBars,
  FACES,
  formworkOf,
  HOOK,
  lapLength,
  lengthOf,
  massOf,
  type ScheduledBar,
  SPACER_TIES,
  withLaps,
} from '@berm/structures';
import type { CulvertAnalysis } from '../analyse-culvert.ts';
import type { MeshedMember } from '../geometry/culvert-mesh.ts';
import { barShape } from './bar-shapes.ts';
import type { DesignedMember } from './design-concrete.ts';

export interface CulvertBar extends ScheduledBar {
  readonly member: MeshedMember;
}

export interface Bill {
  readonly bars: readonly CulvertBar[];
  readonly items: readonly BillItem[];
}

/** What the whole barrel is built of. */
export function culvertBill(analysis: CulvertAnalysis): Bill {
  const { frame, geometry, concrete, input } = analysis;
  const { length, shape } = input.options;
  const { outline, openings, area } = frame.skin;
  const bars = (concrete?.members ?? []).flatMap((designed) =>
    [...mainBars(analysis, designed), ...secondaryBars(designed, length)].map((bar) => ({
      ...bar,
      member: designed.meshed,
    })),
  );
  const base = frame.mesh.members.filter(({ part }) => part === 'base');
  const top = Math.max(0, ...base.map(({ axis, thickness }) => axis.at(0)[1] + thickness / 2));
  const low =
    shape.kind === 'ellipse'
      ? 0
      : -[outline, ...openings].reduce((sum, loop) => sum + signedArea(clipPolygon(loop, below(top))), 0);
  const bed = Math.max(boxOf(outline)!.bottom, top - geometry.floor);
  const isOnGround = (a: Point, b: Point): boolean =>
    b[0] < a[0] - 1e-9 && Math.max(a[1], b[1]) <= bed + 1e-6;
  const body = concrete ? 'Concrete' : 'Material';
  const items: BillItem[] = [
    { title: `${body}, foundation`, kind: 'body', amount: low * length },
    {
      title: low > 1e-9 ? `${body}, above the foundation` : body,
      kind: 'body',
      amount: (area - low) * length,
    },
    { title: 'Steel', kind: 'steel', amount: massOf(bars) },
    {
      title: 'Formwork',
      kind: 'formwork',
      amount: concrete ? formworkOf(outline, openings, isOnGround) * length : 0,
    },
  ];
  return { bars, items: items.filter(({ amount }) => amount > 1e-6) };
}

function mainBars({ frame, input }: CulvertAnalysis, designed: DesignedMember): ScheduledBar[] {
  const { names, design, rules, meshed } = designed;
  return FACES.flatMap((face) =>
    design.bars[face].map((run, index) => {
      const { diameter, spacing } = run;
      const points = barShape(frame, designed, face, run);
      return {
        title: `${names.title}, ${names.faces[face]}${index > 0 ? ', extra' : ''}`,
        shape:
          meshed.axis.sweep > 0 ? 'Curved' : (['Straight', 'L', 'U'][points.length - 2] ?? 'Bent, as drawn'),
        diameter,
        spacing,
        count: countIn(input.options.length, spacing),
        length: withLaps(lengthOf(points), lapLength(diameter, anchorageLength(diameter, rules, true))),
        points,
      };
    }),
  );
}

/** Bars along the barrel, links, and the ties that hold the two faces apart. */
function secondaryBars({ meshed, names, design, rules }: DesignedMember, barrel: number): ScheduledBar[] {
  const { thickness, axis, part } = meshed;
  const leg = (diameter: number): number => thickness - 2 * rules.cover + 2 * HOOK * diameter;
  const along = FACES.map((face): ScheduledBar => {
    const size = distributionBars(design.bars[face], rules, part === 'walls' ? thickness : 0);
    return {
      ...size,
      title: `${names.title}, ${names.faces[face]}, distribution`,
      shape: 'Along the barrel',
      count: countIn(axis.length, size.spacing) + 1,
      length: withLaps(
        barrel - 2 * rules.cover,
        lapLength(size.diameter, anchorageLength(size.diameter, rules, true)),
      ),
    };
  });
  const { links } = design.bars;
  const legs = links && {
    title: `${names.title}, links`,
    shape: links.angle === 90 ? 'Leg' : `Leg at ${links.angle}°`,
    diameter: links.diameter,
    spacing: links.spacing,
    count: countIn(barrel, links.legSpacing) * countIn(links.to - links.from, links.spacing),
    length: leg(links.diameter) / Math.sin((links.angle * Math.PI) / 180),
  };
  const { diameter, perSquareMetre } = SPACER_TIES;
  const count = Math.ceil(perSquareMetre * axis.length * barrel);
  return [
    ...along,
    ...(legs ? [legs] : []),
    {
      title: `${names.title}, ties between the faces`,
      shape: 'Hooked',
      diameter,
      count,
      length: leg(diameter),
    },
  ];
}
