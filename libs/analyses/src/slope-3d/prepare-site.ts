import { hasErrors, type Message } from '@berm/analysis';
import { type SlopeCombinations, slopeCombinations } from '@berm/codes';
import { compileSection, inspectGround, type Tiling } from '@berm/ground';
import { lastingLoads } from '../resolve-actions.ts';
import { diagnoseInput } from './diagnose-input.ts';
import { ExtrudedSite } from './site/extruded-site.ts';
import type { Site } from './site/site.ts';
import { SurveyedSite } from './site/surveyed-site.ts';
import type { Slope3dInput } from './slope-3d-input.ts';

export interface PreparedSite {
  readonly messages: readonly Message[];
  readonly design: SlopeCombinations;
  /** Absent when a message is an error. */
  readonly buildSite?: () => Site;
}

/** Checks an input. The site is built only when asked for, since checks run on every edit. */
export function prepareSite(input: Slope3dInput): PreparedSite {
  const { ground, options, loadCases } = input;
  const { designCode: code, seismic, requiredFactor, survey } = options;
  const design = slopeCombinations({ code, loadCases, seismic, requiredFactor });
  const inspection = survey ? undefined : inspectGround(ground);
  const related = Object.keys(loadCases).map((id) => ['loadCases', id]);
  const messages = [
    ...(inspection?.messages ?? []),
    ...diagnoseInput(input),
    ...design.problems.map((problem) => ({ ...problem, related })),
  ];
  if (hasErrors(messages)) return { messages, design };
  const buildSite = (): Site =>
    survey ? new SurveyedSite(ground, survey) : extrude(input, inspection!.tiling!);
  return { messages, design, buildSite };
}

function extrude({ ground, loadCases }: Slope3dInput, tiling: Tiling): Site {
  return new ExtrudedSite(
    ground,
    compileSection(ground, tiling, { lastingLoads: lastingLoads(ground, loadCases), cuts: [] }),
  );
}
