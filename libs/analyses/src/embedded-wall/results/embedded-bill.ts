import { sortedEntries } from '@berm/fields';
import { type BillItem, massOf, type ScheduledBar, STEEL_DENSITY, steelSection } from '@berm/structures';
import type { EmbeddedAnalysis } from '../analyse-embedded.ts';
import { rowsOfKind } from '../checks/rows.ts';
import { tendonArea } from '../solve/support-springs.ts';
import type { Segment } from '../wall-elements.ts';
import { beamBars, countAlong, sectionBars, unitsIn } from './embedded-bars.ts';

export interface Bill {
  readonly bars: readonly ScheduledBar[];
  readonly items: readonly BillItem[];
}

/** What the whole length of the wall is built of. Items of one name are added up. */
export function embeddedBill(analysis: EmbeddedAnalysis): Bill {
  const {
    input: { options },
    length,
    runs,
  } = analysis;
  if (analysis.collapse) return { bars: [], items: [] };
  const { planLength } = options;
  const bars = [
    ...analysis.sections.flatMap((section) => sectionBars(section, length, planLength)),
    ...analysis.beams.flatMap((beam) => beamBars(beam, runs.standard, planLength)),
  ];
  const items: BillItem[] = [
    ...analysis.segments.flatMap((segment) => wallItems(segment, planLength, options.excavation)),
    ...analysis.beams.map(({ beam }): BillItem =>
      beam.kind === 'steel'
        ? steel('Steel in the beams', steelSection(beam.shape).area * planLength)
        : { title: 'Concrete in the beams', kind: 'body', amount: beam.width * beam.height * planLength },
    ),
    { title: 'Bars and links', kind: 'steel', amount: massOf(bars) },
    ...analysis.anchors.flatMap(({ row: { support }, freeLength, bondLength }): BillItem[] => {
      const drilled = countAlong(planLength, support.spacing) * (freeLength + bondLength);
      return [
        { title: 'Drilling for anchors', kind: 'tieback', amount: drilled },
        steel('Tendons', drilled * tendonArea(support)),
      ];
    }),
    ...rowsOfKind(analysis, 'prop').map(({ support }) =>
      steel(
        'Props',
        countAlong(planLength, support.spacing) *
          steelSection(support.shape).area *
          support.length *
          (support.isShared ? 0.5 : 1),
      ),
    ),
  ];
  const totals = new Map<string, BillItem>();
  for (const item of items)
    totals.set(item.title, { ...item, amount: item.amount + (totals.get(item.title)?.amount ?? 0) });
  const extras = sortedEntries(options.extras).map(([, { name, amount, price }]): BillItem => ({
    title: name ?? 'Other cost',
    kind: 'other',
    amount,
    price,
  }));
  return { bars, items: [...totals.values(), ...extras].filter(({ amount }) => amount > 1e-6) };
}

function steel(title: string, volume: number): BillItem {
  return { title, kind: 'steel', amount: STEEL_DENSITY * volume };
}

function wallItems(segment: Segment, planLength: number, excavation: number): BillItem[] {
  const { section, top, bottom, baseArea } = segment;
  const volume = baseArea * (bottom - top) * planLength;
  const drilled = unitsIn(segment, planLength) * (bottom - top);
  const core =
    'core' in section && section.core
      ? [steel('Steel in the piles', drilled * steelSection(section.core).area)]
      : [];
  const bored = (diameter: number): BillItem[] => [
    { title: 'Drilling for piles', kind: 'pile', amount: drilled },
    { title: 'Concrete or grout in the wall', kind: 'body', amount: (drilled * Math.PI * diameter ** 2) / 4 },
  ];
  switch (section.kind) {
    case 'sheet-pile':
    case 'combi':
      return [steel('Steel in the wall', volume)];
    case 'piles':
    case 'micropiles':
      return [...bored(section.diameter), ...core];
    case 'soldier-piles': {
      const lagging =
        (section.lagging?.thickness ?? 0) * Math.max(0, Math.min(bottom, excavation) - top) * planLength;
      return [
        ...(section.width === undefined ? [] : bored(section.width)),
        ...core,
        { title: 'Timber', kind: 'other', amount: lagging, quantity: 'volume' },
      ];
    }
    case 'timber':
      return [{ title: 'Timber', kind: 'other', amount: volume, quantity: 'volume' }];
    default:
      return [{ title: 'Concrete or grout in the wall', kind: 'body', amount: volume }];
  }
}
