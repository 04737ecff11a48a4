import type { WallSupport } from '../schema/supports-schema.ts';
import type { StandingStep } from '../solve/response.ts';
import { designSteps, type SolvedWall } from '../solve/solved-wall.ts';
import { levelShare } from '../solve/support-springs.ts';
import { supportsOf } from '../stages/generate-stages.ts';

const NOUNS = { anchor: 'Anchors', prop: 'Props', restraint: 'Slab' };

/** A row of supports, numbered from the top. */
export interface Row<Support extends WallSupport = WallSupport> {
  readonly id: string;
  readonly key: string;
  readonly title: string;
  readonly support: Support;
}

export function rowsOf({ input }: SolvedWall): Row[] {
  const supports = supportsOf(input.options);
  return supports.map(([id, support], index) => ({
    id,
    support,
    key: `${support.kind}-${index + 1}`,
    title: supports.length > 1 ? `${NOUNS[support.kind]}, row ${index + 1}` : NOUNS[support.kind],
  }));
}

export function rowsOfKind<Kind extends WallSupport['kind']>(
  wall: SolvedWall,
  kind: Kind,
): Row<Extract<WallSupport, { kind: Kind }>>[] {
  return rowsOf(wall).filter(
    (row): row is Row<Extract<WallSupport, { kind: Kind }>> => row.support.kind === kind,
  );
}

/** The design force on a metre of wall. Limit equilibrium knows nothing of prestress, so there it is at least that. */
export function levelForce(
  { solutions }: SolvedWall,
  { id, support }: Row,
  { response, run }: StandingStep,
): number {
  const force = response.reactions.get(id) ?? 0;
  const least =
    solutions && support.kind !== 'restraint' ? support.prestress * levelShare(support) : -Infinity;
  return run.factor * Math.max(force, least);
}

/** There is none for a row that no stage installs. */
export function hardestStep(wall: SolvedWall, row: Row): { step: StandingStep; force: number } | undefined {
  return designSteps(wall)
    .filter(({ response }) => response.reactions.has(row.id))
    .map((step) => ({ step, force: Math.abs(levelForce(wall, row, step)) }))
    .sort((a, b) => b.force - a.force)[0];
}
