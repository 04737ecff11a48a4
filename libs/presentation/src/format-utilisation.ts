import type { Check } from '@berm/analysis';

/** In per cent, rounded up, so that a check that fails never shows as 100 %. */
export function formatUtilisation({ utilisation, passed }: Pick<Check, 'utilisation' | 'passed'>): string {
  if (utilisation >= 10) return '> 999 %';
  const tenths = Math.ceil(Number((utilisation * 1000).toPrecision(12)));
  return `${((passed ? tenths : Math.max(tenths, 1001)) / 10).toFixed(1)} %`;
}
