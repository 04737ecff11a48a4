import { type CulvertShapeKind, usualCulvert } from '@berm/analyses';
import { roundTo } from '@berm/numerics';
import type { ProjectFile } from '@berm/project';
import { type SiteBrief, siteFromBrief, siteLevels } from './wall-from-brief.ts';

/** The ground is level, at 0. */
export interface CulvertBrief extends Omit<SiteBrief, 'height' | 'slope' | 'surcharge'> {
  kind: CulvertShapeKind;
  /** Of the opening. */
  span: number;
  rise: number;
  cover: number;
  traffic: 'none' | 'lm1' | 'lm71';
}

/** Under less cover than this, the vehicle brakes. */
const BRAKING_COVER = 1;
/** That of loose fill, in kN/m³. With none, only its base would hold a light culvert against a vehicle on one side. */
const SIDE_MODULUS = 10e3;

/** A project with one culvert of usual proportions. */
export function culvertFromBrief(brief: CulvertBrief): ProjectFile {
  const { shape, depth, site, reach } = layOut(brief);
  const file = siteFromBrief(site, 0, reach, 'New culvert');
  const main = {
    name: 'Culvert',
    kind: 'culvert',
    section: 'main',
    at: [Math.round(reach / 2), -depth],
    shape,
    foundation: { sideModulus: SIDE_MODULUS },
    ...(brief.traffic !== 'none' && {
      vehicle: { model: brief.traffic, loadCase: 'traffic', braking: brief.cover < BRAKING_COVER },
    }),
  };
  return {
    ...file,
    ...(brief.traffic !== 'none' && { loadCases: { traffic: { name: 'Traffic', kind: 'traffic' } } }),
    analyses: { main } as ProjectFile['analyses'],
  };
}

/** The ground, the underside, the top of each layer and the base of the model. */
export function culvertLevels(brief: CulvertBrief): number[] {
  const { depth, site, reach } = layOut(brief);
  return [-depth, ...siteLevels(site, reach)];
}

function layOut(brief: CulvertBrief): {
  shape: ReturnType<typeof usualCulvert>;
  depth: number;
  site: SiteBrief;
  reach: number;
} {
  const cover = brief.kind === 'channel' ? 0 : brief.cover;
  const shape = usualCulvert(brief.kind, brief.span, brief.rise, cover);
  const depth = roundTo(shape.height + cover, 4);
  return {
    shape,
    depth,
    site: { ...brief, height: 0, slope: 0, surcharge: 0 },
    reach: Math.max(depth, 0.8 * shape.width),
  };
}
