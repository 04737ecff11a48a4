import type { Message, Proposal, Result } from '@berm/analysis';
import type { Project } from '@berm/project';

export type SolverTask =
  | { readonly kind: 'diagnose'; readonly project: Project }
  | { readonly kind: 'size'; readonly project: Project; readonly analysisId: string }
  | {
      readonly kind: 'solve';
      readonly project: Project;
      readonly analysisId: string;
      readonly limitMs: number;
    };

export interface SolverAnswer {
  readonly diagnostics?: readonly Message[];
  /** Absent for a run that is too long for a preview. */
  readonly result?: Result;
  readonly proposal?: Proposal;
  /** Sent by itself, from 0 to 1, while a proposal is being worked out. */
  readonly progress?: number;
}
