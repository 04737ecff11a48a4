import type { Figure, OverlayFigure } from './figure.ts';
import { sharingMesh } from './mesh-overlay.ts';

/** The stages and runs that a result's figures can be stepped through. */
export interface Steps {
  readonly stages: readonly { readonly stage: number; readonly title: string }[];
  readonly runs: readonly string[];
}

export function stepsOf(figures: readonly Figure[]): Steps {
  const steps = figures.flatMap((figure) => (figure.kind === 'overlay' && figure.step) || []);
  const titles = new Map(steps.map(({ stage, title }) => [stage, title]));
  return {
    stages: [...titles].sort(([a], [b]) => a - b).map(([stage, title]) => ({ stage, title })),
    runs: [...new Set(steps.flatMap(({ run }) => run ?? []))],
  };
}

/** Whether a figure is drawn in a stage of a run. One that belongs to no stage always is. */
export function isInStep(
  { step }: OverlayFigure,
  stage: number | undefined,
  run: string | undefined,
): boolean {
  return !step || (step.stage === stage && (step.run ?? run) === run);
}

/** The overlays that go together in one step. What is left open is the last stage, and the first run. */
export function overlaysIn(figures: readonly Figure[], step?: OverlayFigure['step']): OverlayFigure[] {
  const { stages, runs } = stepsOf(figures);
  return sharingMesh(figures)
    .filter((figure) => figure.kind === 'overlay')
    .filter((figure) => isInStep(figure, step?.stage ?? stages.at(-1)?.stage, step?.run ?? runs[0]));
}
