import {
  anchorageLength,
  areaOf,
  barArea,
  concreteRules,
  type ConcreteRules,
  FACES,
  lapLength,
  type ScheduledBar,
  withLaps,
} from '@berm/structures';
import type { BeamDesign } from '../checks/beams.ts';
import type { SectionDesign } from '../sections/section-design.ts';
import type { Segment } from '../wall-elements.ts';

/** Each hook of a link adds this many diameters. */
const HOOK = 10;
const LEVEL_BARS = { spacing: 0.2, diameters: [0.012, 0.016, 0.02, 0.025], leastShare: 0.0005 };

/** With one at each end of the length. */
export function countAlong(length: number, spacing: number): number {
  return Math.floor(length / spacing + 1e-9) + 1;
}

/** The piles, king piles or ribs in a length of wall. There are none in a continuous one. */
export function unitsIn({ section }: Segment, planLength: number): number {
  return 'spacing' in section
    ? ('rows' in section ? section.rows : 1) * countAlong(planLength, section.spacing)
    : 0;
}

function lapOf(diameter: number, rules: ConcreteRules): number {
  return lapLength(diameter, anchorageLength(diameter, rules, false));
}

/** Upright bars have `points` that give their depths, for the drawing. */
function upright(
  title: string,
  bar: Pick<ScheduledBar, 'diameter' | 'count' | 'spacing'>,
  top: number,
  bottom: number,
  rules: ConcreteRules,
): ScheduledBar {
  const length = withLaps(bottom - top, lapOf(bar.diameter, rules));
  return {
    ...bar,
    title,
    shape: 'Straight',
    length,
    points: [
      [0, -top],
      [0, -bottom],
    ],
  };
}

export function sectionBars(
  { segment, rules, slab, zones = [] }: SectionDesign,
  wallLength: number,
  planLength: number,
): ScheduledBar[] {
  if (!rules) return [];
  const { title, section } = segment;
  const units = unitsIn(segment, planLength);
  const cages = zones.flatMap(({ cage, top, bottom }, index): ScheduledBar[] => {
    const { count, diameter, tieDiameter, tieSpacing } = cage!;
    // A cage runs a lap length into each of its neighbours.
    const lap = lapOf(diameter, rules);
    const name = zones.length > 1 ? `${title}, cage ${index + 1}` : title;
    const hoop = Math.PI * (segment.width - 2 * rules.cover + tieDiameter) + 2 * HOOK * tieDiameter;
    return [
      upright(
        name,
        { diameter, count: count * units },
        Math.max(0, top - lap),
        Math.min(wallLength, bottom + lap),
        rules,
      ),
      {
        title: `${name}, ties`,
        shape: 'Hoop',
        diameter: tieDiameter,
        spacing: tieSpacing,
        count: units * countAlong(bottom - top, tieSpacing),
        length: hoop,
      },
    ];
  });
  if (!slab) return cages;

  const {
    member,
    design: { bars },
    names,
  } = slab;
  const depth = member.stations[0]!.outline.depth;
  const run =
    section.kind === 'diaphragm' && section.panels
      ? section.panels.width * countAlong(planLength, section.panels.spacing)
      : planLength;
  const across = (spacing: number): number =>
    units > 0 ? units * Math.round(member.width / spacing) : Math.ceil(run / spacing);
  const main = FACES.flatMap((face) => [
    ...bars[face].map(({ diameter, spacing, from, to }, index) => {
      const [top, bottom] = [
        segment.top + from - (from <= 0 ? member.runOn[0] : 0),
        segment.top + to + (to >= member.length ? member.runOn[1] : 0),
      ];
      const bar = upright(
        `${title}, ${names.faces[face]}${index > 0 ? ', extra' : ''}`,
        { diameter, spacing, count: across(spacing) },
        top,
        bottom,
        rules,
      );
      const isBent = top < 0 || bottom > wallLength;
      return {
        ...bar,
        shape: isBent ? 'Bent at the end' : bar.shape,
        points: [
          [0, -Math.max(0, top)],
          [0, -Math.min(wallLength, bottom)],
        ] as const,
      };
    }),
    levelBars(
      `${title}, ${names.faces[face]}, level`,
      Math.max(
        rules.detailing.distributionShare * areaOf(bars[face]),
        LEVEL_BARS.leastShare * Math.min(depth, 2),
      ),
      member.length,
      run,
      rules,
    ),
  ]);
  const { links } = bars;
  if (!links) return main;
  const count = across(links.legSpacing) * countAlong(links.to - links.from, links.spacing);
  const length = depth - 2 * rules.cover + 2 * HOOK * links.diameter;
  return [
    ...main,
    {
      title: `${title}, links`,
      shape: 'Leg',
      diameter: links.diameter,
      spacing: links.spacing,
      count,
      length,
    },
  ];
}

function levelBars(
  title: string,
  needed: number,
  height: number,
  run: number,
  rules: ConcreteRules,
): ScheduledBar {
  const { spacing, diameters } = LEVEL_BARS;
  const diameter = diameters.find((size) => barArea(size) / spacing >= needed) ?? diameters.at(-1)!;
  return {
    title,
    shape: 'Along the wall',
    diameter,
    spacing,
    count: countAlong(height, spacing),
    length: withLaps(run, lapOf(diameter, rules)),
  };
}

export function beamBars(
  { title, beam, planes }: BeamDesign,
  standard: ConcreteRules['standard'],
  planLength: number,
): ScheduledBar[] {
  if (beam.kind !== 'concrete') return [];
  const rules = concreteRules(beam.concrete, standard);
  const main = planes.map(({ name, design: { member, bars } }): ScheduledBar => {
    const { diameter, spacing } = bars.positive[0]!;
    return {
      title: `${title}, bending ${name}`,
      shape: 'Along the wall',
      diameter,
      count: 2 * Math.round(member.width / spacing),
      length: withLaps(planLength, lapOf(diameter, rules)),
    };
  });
  const links = planes.flatMap(({ design }) => design.bars.links ?? []);
  const [diameter, spacing] = [
    Math.max(...links.map((each) => each.diameter)),
    Math.min(...links.map((each) => each.spacing)),
  ];
  const length = 2 * (beam.width + beam.height - 4 * rules.cover + HOOK * diameter);
  return [
    ...main,
    {
      title: `${title}, links`,
      shape: 'Closed',
      diameter,
      spacing,
      count: countAlong(planLength, spacing),
      length,
    },
  ];
}
