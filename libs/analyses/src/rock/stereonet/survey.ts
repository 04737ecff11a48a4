import type { Progress } from '@berm/analysis';
import type { SpacePoint } from '@berm/drawing';
import { intersectionOf, normalOf, type Orientation } from '../orientations.ts';
import type { SurveyDefinition } from '../schema/survey-schema.ts';
import { type JointSet, jointSets } from './joint-sets.ts';
import { Screening } from './screening.ts';

export interface SetPair {
  /** Sets are numbered from 1. */
  readonly numbers: readonly [number, number];
  readonly line: SpacePoint;
}

export interface Survey {
  readonly joints: readonly Orientation[];
  readonly normals: readonly SpacePoint[];
  readonly sets: readonly JointSet[];
  readonly setPairs: readonly SetPair[];
  readonly peakDensity: number;
  /** There only with a face and a friction angle. */
  readonly screened?: {
    readonly screening: Screening;
    readonly planes: number;
    readonly topples: number;
    readonly wedges: { readonly pairs: number; readonly sliding: number };
  };
}

export function analyseSurvey(options: SurveyDefinition, progress?: Progress): Survey {
  const { face, frictionAngle, lateralLimit, setAngle } = options;
  const joints = options.joints.map(([dip, dipDirection]) => ({ dip: dip!, dipDirection: dipDirection! }));
  const normals = joints.map(({ dip, dipDirection }) => normalOf(dip, dipDirection));
  const { sets, peakDensity } = jointSets(normals, setAngle, (share) => progress?.(share / 2));
  const setPairs = sets
    .flatMap((first, i) =>
      sets.slice(i + 1).map((second, j): SetPair => ({
        numbers: [i + 1, i + j + 2],
        line: intersectionOf(first.normal, second.normal),
      })),
    )
    .filter(({ line }) => !Number.isNaN(line[0]));
  const found = { joints, normals, sets, setPairs, peakDensity };
  if (!face || frictionAngle === undefined) return found;

  const screening = new Screening(face, frictionAngle, lateralLimit);
  const screened = {
    screening,
    planes: joints.filter((joint) => screening.slides(joint)).length,
    topples: joints.filter((joint) => screening.topples(joint)).length,
    wedges: screening.countWedges(normals, (share) => progress?.((1 + share) / 2)),
  };
  return { ...found, screened };
}
