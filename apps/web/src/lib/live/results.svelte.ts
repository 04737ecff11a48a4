import { sectionOf } from '@berm/analyses';
import type { Message } from '@berm/analysis';
import { type Planned, planProject, type Project } from '@berm/project';
import type { PlanNotice } from '@berm/protocol';
import { untrack } from 'svelte';
import { AnalysisTrack } from './analysis-track.svelte.ts';
import type { Run } from './editor.ts';
import { type Errand, LocalSolver } from './local-solver.ts';
import { shareStructure } from './share-structure.ts';

/** A preview slower than this would show a shape that the pointer has long left. */
const DRAG_LIMIT_MS = 2000;
const OFFLINE_LIMIT_MS = 60_000;
/** Looking for problems waits this long after an edit, so that the edit's result is drawn first. */
const DIAGNOSIS_DELAY_MS = 150;

export interface ResultSources {
  readonly project: Project;
  /** The project with every drag in progress applied. */
  readonly shown: Project;
  readonly analysisId: string | undefined;
  readonly isOffline: boolean;
}

/** Results from the server, with the browser's own solver filling in during a drag and while offline. */
export class Results {
  diagnostics = $state.raw<readonly Message[]>([]);

  readonly #sources: ResultSources;
  readonly #tracks: Record<string, AnalysisTrack> = Object.create(null);
  readonly #solver = new LocalSolver(() => this.#nextDiagnosis() ?? this.#nextPreview());
  #lastPlan: ReadonlyMap<string, Planned> | undefined;
  #undiagnosed: Project | undefined;

  /** Call it inside an effect root. */
  constructor(sources: ResultSources) {
    this.#sources = sources;
    $effect(() => {
      void [sources.project, sources.shown, sources.analysisId, sources.isOffline];
      untrack(() => {
        for (const [id, track] of Object.entries(this.#tracks)) {
          if (!this.#isDragged(id)) track.endDrag();
        }
        this.#solver.wake();
      });
    });
    $effect(() => {
      const { project } = sources;
      const timer = setTimeout(() => {
        this.#undiagnosed = project;
        this.#solver.wake();
      }, DIAGNOSIS_DELAY_MS);
      return () => clearTimeout(timer);
    });
    $effect(() => () => this.#solver.destroy());
  }

  readonly #plan = $derived.by(() => (this.#lastPlan = planProject(this.#sources.project, this.#lastPlan)));

  readonly runs: Readonly<Record<string, Run>> = $derived.by(() => {
    const { project, isOffline } = this.#sources;
    const runOf = (id: string): Run =>
      this.track(id).run({ planned: this.#plan.get(id), isDragged: this.#isDragged(id), isOffline });
    return Object.fromEntries(Object.keys(project.analyses).map((id) => [id, runOf(id)]));
  });

  /** A derived value does not follow state that was made while it ran, so tracks are made in a root of their own. */
  track(analysisId: string): AnalysisTrack {
    if (!this.#tracks[analysisId])
      $effect.root(() => void (this.#tracks[analysisId] = new AnalysisTrack()))();
    return this.#tracks[analysisId]!;
  }

  takePlan({ analyses }: PlanNotice): void {
    for (const [id, { inputHash, cancelled }] of Object.entries(analyses)) {
      this.track(id).cancelledHash = cancelled ? inputHash : undefined;
    }
  }

  #isDragged(id: string): boolean {
    const { project, shown } = this.#sources;
    const analysis = project.analyses[id];
    if (shown === project || !analysis) return false;
    const section = sectionOf(analysis);
    return (
      analysis !== shown.analyses[id] ||
      (section !== undefined && project.sections[section] !== shown.sections[section])
    );
  }

  #nextPreview(): Errand | undefined {
    const { shown, analysisId: active, isOffline } = this.#sources;
    const ids = [...this.#plan.keys()].sort((a, b) => Number(b === active) - Number(a === active));
    const analysisId = ids.find((id) => {
      const track = this.track(id);
      if (track.attempted === shown) return false;
      return this.#isDragged(id) || (isOffline && !track.has(this.#plan.get(id)!.inputHash));
    });
    if (analysisId === undefined) return undefined;

    const track = this.track(analysisId);
    track.attempted = shown;
    const isDragged = this.#isDragged(analysisId);
    return {
      task: {
        kind: 'solve',
        project: shown,
        analysisId,
        limitMs: isDragged ? DRAG_LIMIT_MS : OFFLINE_LIMIT_MS,
      },
      done: ({ result }) => track.preview(result, isDragged && this.#isDragged(analysisId)),
    };
  }

  #nextDiagnosis(): Errand | undefined {
    const project = this.#undiagnosed;
    if (!project) return undefined;
    this.#undiagnosed = undefined;
    return {
      task: { kind: 'diagnose', project },
      done: ({ diagnostics = [] }) => (this.diagnostics = shareStructure(this.diagnostics, diagnostics)),
    };
  }
}
