import { type Figure, isInStep, type OverlayFigure, type Steps, stepsOf } from '@berm/drawing';

/** Which stage of construction is drawn, and under which combination. Until one is chosen it is the last stage. */
export class Stepper {
  readonly steps: Steps;
  readonly stage: number | undefined;
  readonly run: string | undefined;
  #chosen = $state.raw<{ analysisId?: string; stage?: number; run?: string }>({});
  readonly #analysisId: () => string | undefined;

  constructor(analysisId: () => string | undefined, figures: () => readonly Figure[]) {
    this.#analysisId = analysisId;
    this.steps = $derived(stepsOf(figures()));
    this.stage = $derived(
      (this.steps.stages.find(({ stage }) => stage === this.#choice().stage) ?? this.steps.stages.at(-1))
        ?.stage,
    );
    this.run = $derived(this.steps.runs.find((run) => run === this.#choice().run) ?? this.steps.runs[0]);
  }

  choose(choice: { stage: number } | { run: string }): void {
    this.#chosen = { ...this.#choice(), ...choice, analysisId: this.#analysisId() };
  }

  shows(figure: OverlayFigure): boolean {
    return isInStep(figure, this.stage, this.run);
  }

  /** A choice holds only for the analysis in which it was made. */
  #choice(): { stage?: number; run?: string } {
    return this.#chosen.analysisId === this.#analysisId() ? this.#chosen : {};
  }
}
