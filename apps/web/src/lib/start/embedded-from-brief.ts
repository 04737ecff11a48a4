import { clamp, tanDegrees } from '@berm/numerics';
import type { ProjectFile } from '@berm/project';
import { type SiteBrief, siteFromBrief } from './wall-from-brief.ts';

export const EMBEDDED_TYPES = {
  'sheet-pile': 'Steel sheet piles',
  piles: 'Bored piles',
  diaphragm: 'Diaphragm wall',
  'soldier-piles': 'Soldier piles and lagging',
} as const;

export interface EmbeddedBrief extends SiteBrief {
  kind: keyof typeof EMBEDDED_TYPES;
  heldBy: 'anchor' | 'prop';
  /** Below the head. */
  levels: number[];
  skinFriction: number;
}

const ANCHOR_SPACING = 2.5;
/** About the prestress that one strand takes, in kN. */
const STRAND_LOAD = 90;

/** The ground reaches well past a wall of twice its retained height. */
export function embeddedReach({ height }: SiteBrief): number {
  return 2 * height;
}

/** Level ground, which the stages dig. The floor is at level 0, and the wall's length is left to be found. */
export function embeddedFromBrief(brief: EmbeddedBrief): ProjectFile {
  const { kind, height, heldBy } = brief;
  const levels = brief.levels.toSorted((a, b) => a - b);
  const supports = levels.map((depth, index) => {
    const share =
      ((levels[index + 1] ?? height) + depth) / 2 - (index === 0 ? 0 : (levels[index - 1]! + depth) / 2);
    return [
      `row-${index + 1}`,
      heldBy === 'prop' ? { kind: heldBy, depth } : usualAnchor(brief, depth, share),
    ] as const;
  });
  const main = {
    name: 'Wall',
    kind: 'embedded-wall' as const,
    section: 'main',
    at: [0, height] as [number, number],
    excavation: height,
    wall: kind === 'soldier-piles' ? { kind, width: 0.6, lagging: { thickness: 0.15 } } : { kind },
    supports: Object.fromEntries(supports),
  };
  return { ...siteFromBrief(brief, height, embeddedReach(brief), 'New embedded wall'), analyses: { main } };
}

type Supports = NonNullable<
  Extract<NonNullable<ProjectFile['analyses']>[string], { kind: 'embedded-wall' }>['supports']
>;

/** It is stressed to its share of Terzaghi and Peck's pressure for sand, 0.65 Ka γ H, in the top soil. */
function usualAnchor(
  { layers: [top], height, skinFriction }: EmbeddedBrief,
  depth: number,
  share: number,
): Supports[string] {
  const pressure = 0.65 * tanDegrees(45 - top!.frictionAngle / 2) ** 2 * top!.unitWeight * height;
  const prestress = 10 * Math.max(1, Math.round((pressure * share * ANCHOR_SPACING) / 10));
  return {
    kind: 'anchor',
    depth,
    spacing: ANCHOR_SPACING,
    prestress,
    tendon: { kind: 'strands', count: clamp(Math.ceil(prestress / STRAND_LOAD), 2, 8) },
    pullOut: { kind: 'given', skinFriction },
  };
}
