import { display } from '$lib/units/display.svelte.ts';
import type { ValueMeta } from '@berm/analysis';
import { formatUtilisation } from '@berm/presentation';
import type { Headline, StateHeadlines } from '@berm/protocol';
import { group } from 'd3-array';
import { headlineText, metaOf } from './describe-headline.ts';

/** What one axis can hold: the analyses whose figures are of one kind. */
export interface TrendMeasure {
  readonly title: string;
  readonly analysisIds: readonly string[];
  /** A line that is drawn across the chart. */
  readonly limit?: number;
  heightOf(headline: Headline): number | undefined;
  textOf(headline: Headline): string;
}

/** A check with next to no resistance would flatten every other line. */
const HIGHEST_UTILISATION = 300;

/** The measures of the analyses in the last state: factors, then any other headline, then utilisations. */
export function trendMeasures(states: readonly StateHeadlines[]): TrendMeasure[] {
  const ids = Object.keys(states.at(-1)?.analyses ?? {});
  const latest = (id: string, has: (headline: Headline) => unknown): Headline | undefined =>
    states.map(({ analyses }) => analyses[id]).findLast((headline) => headline && has(headline));
  const byTitle = group(ids, (id) => titleOf(latest(id, ({ value }) => value)));
  const titles = [...byTitle.keys()].filter((title) => title !== undefined);
  const measures: TrendMeasure[] = [
    ...titles
      .sort((a, b) => Number(b === 'Factor') - Number(a === 'Factor'))
      .map((title) => ({
        title,
        analysisIds: byTitle.get(title)!,
        heightOf: (headline: Headline) =>
          titleOf(headline) === title
            ? display.toDisplay(headline.value!.number, metaIn(headline)!.quantity)
            : undefined,
        textOf: headlineText,
      })),
    {
      title: 'Utilisation, %',
      analysisIds: ids.filter((id) => latest(id, ({ utilisation }) => utilisation !== undefined)),
      limit: 100,
      heightOf: ({ utilisation }) => utilisation && Math.min(100 * utilisation, HIGHEST_UTILISATION),
      textOf: ({ utilisation, passed = false }) =>
        utilisation === undefined ? '–' : formatUtilisation({ utilisation, passed }),
    },
  ];
  return measures.filter(({ analysisIds }) => analysisIds.length > 0);
}

function metaIn({ value }: Headline): ValueMeta | undefined {
  return value && (value.meta ?? metaOf(value.key));
}

/** A headline that is a utilisation has no measure of its own. */
function titleOf(headline: Headline | undefined): string | undefined {
  const meta = headline && metaIn(headline);
  if (!meta || (meta.quantity === 'utilisation' && headline.utilisation !== undefined)) return undefined;
  const unit = display.unit(meta.quantity);
  return unit === '' ? 'Factor' : `${meta.title}, ${unit}`;
}
