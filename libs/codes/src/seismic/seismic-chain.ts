import type { Quantity } from '@berm/units';
import type { Problem } from '../problem.ts';

/** One step from the site's hazard to kh and kv. */
export interface ChainRow {
  readonly limitState: string;
  readonly symbol: string;
  readonly title: string;
  readonly value: number;
  readonly quantity: Quantity;
}

/** What is shaken, which decides how far the peak acceleration may be reduced. */
export type SeismicWork =
  | { readonly kind: 'natural-slope' }
  /** Also an embankment, and the overall stability of any work. */
  | { readonly kind: 'cut' }
  | {
      readonly kind: 'retaining-wall';
      /** Whether it can slide or tilt relative to the ground. */
      readonly canMove: boolean;
      /** Eurocode 8's r: 2 or 1.5 for a free gravity wall that may move 300 or 200 αS mm, outside saturated sand. */
      readonly r?: 1 | 1.5 | 2;
      readonly overturning?: boolean;
    }
  | {
      readonly kind: 'embedded-wall';
      /** NTC's factors for deformability and displacement, read from its charts. Both default to 1. */
      readonly alpha?: number;
      readonly beta?: number;
      readonly passive?: boolean;
    };

export interface SeismicCoefficients {
  /** Missing when a problem is an error. kv is a magnitude: both signs apply. */
  readonly coefficients?: { readonly kh: number; readonly kv: number; readonly amax: number };
  readonly chain: ChainRow[];
  readonly problems: Problem[];
}

type Step = readonly [symbol: string, title: string, value: number, quantity?: Quantity];

export function chainRows(limitState: string, steps: readonly Step[]): ChainRow[] {
  return steps.map(([symbol, title, value, quantity = 'ratio']) => ({
    limitState,
    symbol,
    title,
    value,
    quantity,
  }));
}

export function coefficientSteps(kh: number, kv: number): Step[] {
  return [
    ['kh', 'Horizontal coefficient', kh],
    ['kv', 'Vertical coefficient, up and down', kv],
  ];
}

/** Marks a value that was typed in place of the tabulated one. */
export function typedTitle(title: string, typed: number | undefined): string {
  return typed === undefined ? title : `${title} (typed)`;
}

/** The same in EN 1998-5 Annex A and NTC Table 3.2.V, at the crest. */
export const TOPOGRAPHIC_FACTORS = { T1: 1, T2: 1.2, T3: 1.2, T4: 1.4 } as const;
