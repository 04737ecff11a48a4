import { error, hasErrors, info, type Message, warning } from '@berm/analysis';
import { type SlopeCombinations, slopeCombinations } from '@berm/codes';
import { sortedEntries } from '@berm/fields';
import { inspectGround, type Material, type Support, type Tiling } from '@berm/ground';
import { diagnoseDrainage } from '../../drainage.ts';
import { diagnoseLines } from '../mesh/mesh-limits.ts';
import { facingLeft } from '../mesh/mesh-section.ts';
import { diagnoseSeepageSource } from '../seepage/seeping-ground.ts';
import type { ReductionInput } from './reduction-input.ts';

const DIRECTIONAL = ['anisotropic', 'anisotropic-function', 'jointed'];
const GREATEST_POISSON_RATIO = 0.499;

export interface PreparedReduction {
  readonly messages: readonly Message[];
  readonly design: SlopeCombinations;
  /** There only when no message is an error. */
  readonly tiling?: Tiling;
}

/** Checks an input without meshing it. */
export function prepareReduction(input: ReductionInput): PreparedReduction {
  const { ground, options, loadCases } = input;
  const inspection = inspectGround(ground);
  const { designCode: code, seismic, requiredFactor } = options;
  const design = slopeCombinations({ code, loadCases, seismic, requiredFactor });
  const related = Object.keys(loadCases).map((id) => ['loadCases', id]);
  const messages = [
    ...inspection.messages,
    ...design.problems.map((problem) => ({ ...problem, related })),
    ...sortedEntries(ground.materials).flatMap(([id, material]) => diagnoseSoil(id, material)),
    ...diagnoseDrainage(ground, options.drainage),
    ...diagnoseOmissions(input),
    ...diagnoseLines('refinement', options.mesh.refinements, 1),
    ...diagnoseSeepageSource(input.seepage),
  ];
  return hasErrors(messages)
    ? { messages, design }
    : { messages, design, tiling: facingLeft(inspection.tiling!) };
}

export function carriesTension(support: Support): boolean {
  return support.kind !== 'pile' && !(support.kind === 'custom' && support.mode === 'shear');
}

function diagnoseSoil(id: string, material: Material): Message[] {
  const { strength, stiffness, dilationAngle = 0 } = material;
  const faults: Message[] = [];
  const refuse = (code: string, text: string, ...keys: string[]): void => {
    faults.push(error(code, text, { path: ['materials', id, ...keys] }));
  };
  for (const key of ['strength', 'strengthAboveWater'] as const) {
    if (!DIRECTIONAL.includes(material[key]?.model ?? '')) continue;
    const text = `The strength of "${id}" depends on direction, which strength reduction cannot take. Give it one strength, and draw its bedding as weak lines.`;
    refuse('directional-strength', text, key);
  }
  if (stiffness && stiffness.poissonRatio > GREATEST_POISSON_RATIO) {
    const text = `Poisson’s ratio of "${id}" makes it incompressible. Lower it to ${GREATEST_POISSON_RATIO} or less.`;
    refuse('incompressible', text, 'stiffness', 'poissonRatio');
  }
  if (strength.model !== 'mohr-coulomb') return faults;
  if (dilationAngle > strength.frictionAngle)
    refuse(
      'dilation-too-large',
      `The dilation angle of "${id}" exceeds its friction angle. Lower it.`,
      'dilationAngle',
    );
  if (strength.cohesion === 0 && strength.frictionAngle === 0)
    refuse(
      'no-strength',
      `"${id}" has no strength, so it flows at any factor. Give it some, or draw it as a load.`,
      'strength',
    );
  return faults;
}

/** What the section holds that finite elements take otherwise than slices do. */
function diagnoseOmissions({ ground: { section, sectionId }, options }: ReductionInput): Message[] {
  const path = ['sections', sectionId];
  const messages: Message[] = [];
  for (const [id, support] of sortedEntries(section.supports)) {
    if (carriesTension(support)) continue;
    const text = `"${id}" acts in shear, and strength reduction leaves it out. Only supports in tension count.`;
    messages.push(warning('support-left-out', text, { path: [...path, 'supports', id] }));
  }
  for (const [id, load] of sortedEntries(section.loads)) {
    if (load.kind !== 'point') continue;
    const text = `"${id}" acts at a point, where it may punch into the soil at a factor that depends on the mesh. Spread it over its true width.`;
    messages.push(warning('point-load', text, { path: [...path, 'loads', id] }));
  }
  const place = { path: [...path, 'tensionCrack'] };
  if (section.tensionCrack?.waterFill) {
    const text =
      'Strength reduction leaves out the water in the tension crack, so its factor may be too high. Compare it with limit equilibrium.';
    messages.push(warning('crack-water-left-out', text, place));
  } else if (section.tensionCrack && options.tensileStrength === undefined) {
    messages.push(
      info('crack-as-cut-off', 'In place of the tension crack, the soil carries no tension anywhere.', place),
    );
  }
  if (options.elasticSkin !== undefined) {
    const text =
      'The elastic skin cannot fail, and a deeper slide has to bend it, so the factor is raised. Keep it thin.';
    messages.push(warning('elastic-skin', text));
  }
  return messages;
}
