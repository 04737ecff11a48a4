import type { Progress } from '@berm/analysis';

/** Progress over runs whose number is only known roughly. Each call starts the next run, and gives its own progress. */
export function runCounter(progress: Progress | undefined, expected: number): () => Progress | undefined {
  let started = 0;
  const within =
    progress && ((share: number): void => progress(Math.min((started - 1 + share) / expected, 0.99)));
  return () => {
    started++;
    within?.(0);
    return within;
  };
}
