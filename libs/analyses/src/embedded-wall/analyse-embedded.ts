import type { Progress } from '@berm/analysis';
import type { Trial } from '../retaining-wall/checks/trial.ts';
import { type AnchorDesign, designAnchor } from './checks/anchors.ts';
import { type BeamDesign, designBeams } from './checks/beams.ts';
import { hydraulicTrials } from './checks/hydraulic.ts';
import { deflectionTrials } from './checks/movement.ts';
import { isToeInRock, overallByStage, type OverallStage } from './checks/overall.ts';
import { passiveTrials } from './checks/passive.ts';
import { propTrials } from './checks/props.ts';
import { rowsOfKind } from './checks/rows.ts';
import { verticalTrials } from './checks/vertical.ts';
import type { BuiltWall } from './prepare-embedded.ts';
import { designDiaphragm } from './sections/concrete-sections.ts';
import { designCages } from './sections/pile-cages.ts';
import { checkPlainSection } from './sections/plain-sections.ts';
import type { SectionDesign } from './sections/section-design.ts';
import type { Step } from './solve/response.ts';
import { solveWall } from './solve/solve-wall.ts';
import { collapseOf, type SolvedWall } from './solve/solved-wall.ts';

export interface EmbeddedAnalysis extends SolvedWall {
  /** After a collapse the forces are not known, so nothing is designed for them. */
  readonly collapse: Step | undefined;
  readonly anchors: readonly AnchorDesign[];
  readonly beams: readonly BeamDesign[];
  readonly sections: readonly SectionDesign[];
  readonly overall: readonly OverallStage[];
  /** Every check under every case. */
  readonly trials: readonly Trial[];
}

/** `inFull` keeps the tables and figures of overall stability. */
export function analyseEmbedded(built: BuiltWall, inFull: boolean, progress?: Progress): EmbeddedAnalysis {
  let done = 0;
  if (built.loader.nets) built.loader.nets.pulse = () => progress?.(done);
  const wall = solveWall(built, progress && ((share) => progress((done = share))));
  const collapse = collapseOf(wall);
  const onGround = [...passiveTrials(wall), ...hydraulicTrials(wall)];
  if (collapse)
    return { ...wall, collapse, anchors: [], beams: [], sections: [], overall: [], trials: onGround };

  const anchors = rowsOfKind(wall, 'anchor').map((row) => designAnchor(wall, row));
  const [beams, sections] = [designBeams(wall), designSections(wall)];
  const overall =
    wall.input.options.overall.enabled && !isToeInRock(wall)
      ? overallByStage(wall, anchors, inFull, progress)
      : [];
  const trials = [
    ...onGround,
    ...verticalTrials(wall),
    ...overall.flatMap((each) => each.trials),
    ...deflectionTrials(wall),
    ...sections.flatMap((each) => each.trials),
    ...anchors.flatMap((each) => each.trials),
    ...propTrials(wall),
    ...beams.flatMap((each) => each.trials),
  ];
  return { ...wall, collapse, anchors, beams, sections, overall, trials };
}

function designSections(wall: SolvedWall): SectionDesign[] {
  return wall.segments.map((each, index) => {
    const name =
      wall.segments.length > 1
        ? { key: `wall-${index + 1}`, title: `Wall, section ${index + 1}` }
        : { key: 'wall', title: 'Wall' };
    const [segment, { section }] = [{ ...each, ...name }, each];
    if (section.kind === 'diaphragm' || section.kind === 't-section')
      return designDiaphragm(wall, segment, section);
    return section.kind === 'piles' && !section.core
      ? designCages(wall, segment, section)
      : checkPlainSection(wall, segment);
  });
}
