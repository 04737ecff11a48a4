import type { Edit } from '$lib/live/editor.ts';
import { isStudy } from '@berm/analyses';
import { randomId } from '@berm/document';
import { applyEdits } from '@berm/editing';
import { entityOf } from '@berm/fields';
import { entitiesAt } from '@berm/presentation';
import type { ProjectFile } from '@berm/project';
import { starterMaterial } from './starters.ts';

type Values = Record<string, unknown>;

const ROCK_UNIT_WEIGHT = 26;
const SOIL_UNIT_WEIGHT = 19;

/** Geometry to begin from, given the id of a material by its name. */
const ROCK_STARTERS: Readonly<Record<string, (material: (name: string) => string) => Values>> = {
  'rock-plane': (material) => ({
    height: 20,
    faceDip: 65,
    rock: material('Rock'),
    joint: { dip: 35, material: material('Joint') },
  }),
  'rock-steps': (material) => ({
    height: 20,
    faceDip: 65,
    rock: material('Rock'),
    joint: { material: material('Joint') },
    path: { kind: 'given', meanDip: 45, jointDip: 35, slidingLength: 24, openingLength: 6 },
  }),
  'rock-blocks': (material) => ({
    height: 30,
    faceDip: 55,
    rock: material('Rock'),
    back: { dip: 60, material: material('Back plane') },
    base: { dip: 25, material: material('Base plane') },
    divider: { angle: 120, material: material('Divider') },
    junction: { kind: 'by-back', backExit: 38 },
  }),
  'rock-wedge': (material) => ({
    height: 20,
    rock: material('Rock'),
    face: { dip: 70, dipDirection: 180 },
    jointA: { dip: 55, dipDirection: 135, material: material('Joint A') },
    jointB: { dip: 55, dipDirection: 225, material: material('Joint B') },
  }),
};

/**
 * What a new analysis with no section holds, and the materials that must be added with it. A study is of the analysis
 * being looked at. Materials start with no cohesion, as any other does.
 */
export function sectionlessStarter(
  file: ProjectFile,
  kind: string,
  activeId: string | undefined,
): { values: Values; edits: Edit[] } {
  const edits: Edit[] = [];
  if (isStudy({ kind })) {
    const active = entityOf(file.analyses, activeId ?? '');
    const isSchedule = kind === 'sweep' && active?.kind === 'probability';
    const of = active && isStudy(active) && !isSchedule ? active.of : activeId;
    return { values: of === undefined ? {} : { of }, edits };
  }
  if (kind === 'newmark') {
    const slopes = Object.keys(file.analyses ?? {}).filter((id) => file.analyses![id]!.kind === 'slope');
    const analysis = slopes.find((id) => id === activeId) ?? slopes[0];
    const source =
      analysis === undefined ? { source: 'given', coefficient: 0.1 } : { source: 'slope', analysis };
    return { values: { yield: source }, edits };
  }
  const material = (name: string, unitWeight = ROCK_UNIT_WEIGHT): string => {
    const known = entitiesAt(file, ['materials']).find(({ label }) => label === name);
    if (known) return known.id;
    const id = randomId();
    edits.push({
      path: ['materials', id],
      value: { name, ...starterMaterial(applyEdits(file, edits)), unitWeight },
    });
    return id;
  };
  if (kind === 'drainage-trenches') {
    const soil = entitiesAt(file, ['materials'])[0]?.id ?? material('Soil', SOIL_UNIT_WEIGHT);
    return {
      values: { material: soil, slopeAngle: 20, slipDepth: 4, trenchDepth: 4, requiredFactor: 1.3 },
      edits,
    };
  }
  return { values: entityOf(ROCK_STARTERS, kind)?.(material) ?? {}, edits };
}
