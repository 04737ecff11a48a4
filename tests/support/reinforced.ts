import type { Result } from '@berm/analysis';
import { applyChanges, parseProject, proposalEdits, proposeSizes } from '@berm/project';
import { solveFile, uniformSlope, valuesOf } from './slopes.ts';

const runOf = (height: number, angle: number) =>
  angle === 90 ? 0 : height / Math.tan((angle * Math.PI) / 180);

/** A reinforced slope of one soil with its toe at the origin, in a section that is drawn to match. */
export function reinforcedSlope(material: object, analysis: Record<string, any>) {
  const { height, angle, upperSlope } = analysis;
  const crest = runOf(height, angle);
  const rise = upperSlope ? (upperSlope.height ?? 4 * height) - height : 0;
  const top = [crest + (upperSlope ? runOf(rise, upperSlope.angle) : 0), height + rise];
  const ground = [
    [-3 * height, 0],
    [0, 0],
    [crest, height],
    ...(rise > 0 ? [top] : []),
    [top[0] + 6 * top[1], top[1]],
  ];
  const { materials, section } = uniformSlope(ground, -2 * height, material);
  const main = { kind: 'reinforced-slope', section: 'main', at: [0, 0], material: 'soil', ...analysis };
  return { format: 1, materials, sections: { main: section }, analyses: { main } } as Record<string, any>;
}

/** It throws unless the slope is solved. */
export function designed(material: object, analysis: object): Result {
  const result = solveFile(reinforcedSlope(material, analysis));
  valuesOf(result);
  return result;
}

/** Layers of a given design strength, which slide on the soil with a share of its strength. */
export function sheets(strength: number, interaction = 1, inclination = 0) {
  return { kind: 'custom', strength, interaction, bearing: interaction, inclination };
}

/** A proposal, and the project file once it is applied. */
export function proposed(file: object, analysisId = 'main') {
  const project = parseProject(file);
  const proposal = proposeSizes(project, analysisId);
  const edits = proposalEdits(project, analysisId, proposal);
  const after: any = applyChanges(
    structuredClone(file),
    edits.map(({ path, value }) => ({ path, after: value })),
  );
  return { ...proposal, after };
}
