import { blockMethodCases } from './block-methods.cases.ts';
import { concreteCases } from './concrete.cases.ts';
import { designCodeCases } from './design-codes.cases.ts';
import { drawdownCases } from './drawdown.cases.ts';
import { earthPressureCases } from './earth-pressure.cases.ts';
import { earthquakeCases } from './earthquake.cases.ts';
import { embeddedLimitCases } from './embedded-limit.cases.ts';
import { embeddedPartCases } from './embedded-parts.cases.ts';
import { embeddedSpringCases } from './embedded-springs.cases.ts';
import { foundationCases } from './foundations.cases.ts';
import { ha68TableCases } from './ha68-tables.cases.ts';
import { reinforcedSlopeCases } from './reinforced-slopes.cases.ts';
import { reinforcedWallCases } from './reinforced-walls.cases.ts';
import { retainingWallCases } from './retaining-walls.cases.ts';
import { rockBlockCases } from './rock-blocks.cases.ts';
import { rockMassCases } from './rock-mass.cases.ts';
import { slopeMethodCases } from './slope-methods.cases.ts';
import { slopeModelCases } from './slope-models.cases.ts';
import { slopeCodeCases, slopeStrengthCases } from './slope-strengths.cases.ts';
import { slopeSupportCases } from './slope-supports.cases.ts';
import { slopeWallCases } from './slope-walls.cases.ts';
import { seepageCases } from './seepage.cases.ts';
import { strengthReductionCases } from './strength-reduction.cases.ts';
import { slope3dCases } from './slope-3d.cases.ts';
import { culvertCases } from './culverts.cases.ts';
import { stabilisingCases } from './stabilising.cases.ts';
import { studyCases } from './studies.cases.ts';
import type { VerificationCase } from './verification-case.ts';
import { wallFeatureCases } from './wall-features.cases.ts';
import { wallGroundCases } from './wall-ground.cases.ts';

/** Every case, under its heading in docs/verification.md. */
export const CHAPTERS: Record<string, VerificationCase[]> = {
  'Benchmark slopes': slopeModelCases,
  'Methods of slices': slopeMethodCases,
  'Walls in a slope': slopeWallCases,
  Supports: slopeSupportCases,
  'Stabilising works': stabilisingCases,
  'Zeng-Liang and discrete elements': blockMethodCases,
  'Rapid drawdown': drawdownCases,
  'Slopes in an earthquake': earthquakeCases,
  'Strength and water': slopeStrengthCases,
  Seepage: seepageCases,
  'Strength reduction': strengthReductionCases,
  'Slopes in three dimensions': slope3dCases,
  'Rock slopes': [...rockBlockCases, ...rockMassCases],
  Studies: studyCases,
  'Earth pressure': earthPressureCases,
  'Retaining walls': [...retainingWallCases, ...wallFeatureCases, ...wallGroundCases],
  'Embedded walls': [...embeddedLimitCases, ...embeddedSpringCases, ...embeddedPartCases],
  'Reinforced soil': [...reinforcedSlopeCases, ...reinforcedWallCases],
  'The design tables of HA 68': ha68TableCases,
  Culverts: culvertCases,
  'Foundations and anchors': foundationCases,
  'Reinforced concrete': concreteCases,
  'Design codes': [...slopeCodeCases, ...designCodeCases],
};
