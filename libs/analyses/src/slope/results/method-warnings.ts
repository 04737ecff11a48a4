import { info, type Message, warning } from '@berm/analysis';
import { formatPoint, JOIN_DISTANCE } from '@berm/ground';
import type { SliceEngine } from '../engine/slice-engine.ts';
import { Arc } from '../engine/slip-surface.ts';
import { type Method, METHOD_NAMES, takesMomentsOnly } from '../schema/method-names.ts';
import { byScore, type Trial } from '../search/trial.ts';
import { bodyWedgeWarnings } from '../works/body-wedges.ts';
import { reanalyse } from './solved-surface.ts';
import type { SolvedRun } from './verdict.ts';

const FIXED_INCLINATIONS: readonly Method[] = [
  'corps-1',
  'corps-2',
  'lowe-karafiath',
  'given-ratio',
  'zeng-liang',
];
/** The Ordinary method is doubted once pore pressure carries this share of the vertical load. */
const HIGH_PORE_PRESSURE = 0.1;
/** The simplified methods differ from the complete ones by about this share in any case. */
const WITHIN_METHOD_ERROR = 0.005;

/** Janbu's corrected factor and a complete method's seldom differ by this much on a sound surface. */
const BELOW_JANBU_CORRECTED = 0.92;
/** These lock at a bend, and are doubted once they stand this far above a complete method. */
const LOCKING_METHODS: readonly Method[] = ['zeng-liang', 'discrete-elements'];
const ABOVE_COMPLETE = 1.05;

/** Says where the method is known to mislead on this problem. The engine must hold the critical surface. */
export function methodWarnings(run: SolvedRun): Message[] {
  const { engine } = run.critical.source;
  return [
    ...unsolvedWarning(run),
    ...waterWarnings(engine),
    ...axisWarning(engine),
    ...rootRemarks(engine),
    ...bendWarning(run),
    ...lockingWarning(run),
    ...bodyWedgeWarnings(run),
  ];
}

export function estimateName({ surface }: Trial): string {
  return surface instanceof Arc ? METHOD_NAMES.bishop : METHOD_NAMES.janbu;
}

/** For a surface with no root, whose score is a simplified method's factor. The depth is Rankine's, at that factor. */
export function crackAdvice({ source: { engine }, surface, score }: Trial): string {
  const { slices, section } = engine;
  engine.cut(surface);
  const crest = slices.count - 1;
  const friction = slices.friction[crest]! / score;
  const unitWeight = section.compiled.cells.unitWeight[slices.cell[crest]!]!;
  const depth = ((2 * slices.cohesion[crest]!) / (score * unitWeight)) * (friction + Math.hypot(1, friction));
  const size = depth > 0.05 && depth < slices.depth ? ` about ${depth.toFixed(1)} m deep` : '';
  const action = engine.crack.cutsSurfaces ? 'make the tension crack' : 'add a tension crack';
  return `The usual cause is tension near the crest: ${action}${size || (engine.crack.cutsSurfaces ? ' deeper' : '')}.`;
}

function unsolvedWarning({ directions, critical, factor }: SolvedRun): Message[] {
  const [worst] = directions.flatMap((trials) => trials.worstUnsolved ?? []).sort(byScore);
  const { engine } = critical.source;
  if (!worst || worst.score >= factor * (1 - WITHIN_METHOD_ERROR)) return [];
  const advice = worst.reason === 'm-alpha' ? 'Its toe is too steep for the method.' : crackAdvice(worst);
  reanalyse(critical);
  const text =
    `${METHOD_NAMES[engine.options.method]} has no solution on a surface where ${estimateName(worst)} gives ` +
    `${worst.score.toFixed(3)}, which is below the factor reported. ${advice}`;
  const { frame } = worst.source.engine.section.compiled;
  const middle = (worst.left + worst.right) / 2;
  return [
    warning('unsolved-surface-lower', text, { at: frame.world(middle, worst.surface.levelAt(middle)) }),
  ];
}

function waterWarnings(engine: SliceEngine): Message[] {
  const { slices, options, section, crack } = engine;
  const { method, interslice } = options;
  const messages: Message[] = [];
  const flooded = (section.resting ?? section).compiled;
  let uplift = 0;
  let isUnderPond = false;
  for (let i = 0; i < slices.count; i++) {
    uplift += slices.porePressure[i]! * slices.width[i]! * Math.sign(slices.friction[i]!);
    isUnderPond ||= !Number.isNaN(flooded.pond.atLeft[flooded.cells.strip[slices.cell[i]!]!]);
  }
  if (method === 'ordinary' && (isUnderPond || uplift > HIGH_PORE_PRESSURE * slices.totalWeight)) {
    const text =
      'With high pore pressure or standing water the Ordinary method can be wrong by half. Use Bishop or Spencer.';
    messages.push(warning('ordinary-with-water', text));
  }
  if (FIXED_INCLINATIONS.includes(method) && isUnderPond && interslice.stresses === 'total') {
    const text =
      `Under standing water ${METHOD_NAMES[method]} inclines the water's own thrust, and can overstate the ` +
      'factor severalfold. Make the interslice shear a share of the effective normal force.';
    messages.push(warning('total-side-forces-under-water', text));
  }
  const foot = slices.y[slices.count]!;
  const head = slices.porePressure[slices.count - 1]! / section.compiled.waterUnitWeight;
  const groundwater = slices.baseY(slices.count - 1) + head;
  if (
    crack.height > 0 &&
    head > 0 &&
    groundwater > Math.max(crack.waterLevel, foot) + 0.1 * crack.height + JOIN_DISTANCE
  ) {
    const text =
      'The pore pressure at the foot of the crack would fill it higher than its stated water. Raise that.';
    const at = section.compiled.frame.world(slices.x[slices.count]!, foot);
    messages.push(warning('crack-drier-than-ground', text, { at }));
  }
  return messages;
}

function axisWarning({ slices, options, section }: SliceEngine): Message[] {
  if (slices.isCircle || !takesMomentsOnly(options.method)) return [];
  const at = section.compiled.frame.world(slices.axisX, slices.axisY);
  const text =
    `On a surface that is no circle, ${METHOD_NAMES[options.method]} depends on the moment axis, here ` +
    `${formatPoint(at)}, and is not always on the safe side. Use Spencer or Morgenstern-Price.`;
  return [warning('depends-on-axis', text, { at })];
}

function rootRemarks(engine: SliceEngine): Message[] {
  const { solution } = engine;
  if (engine.isDrivenBySideShear()) {
    const text =
      'The shear between the slices acts with their movement, so the factor is below Janbu’s and may be too low. ' +
      'Add a tension crack, or smooth the surface.';
    return [warning('side-shear-drives', text)];
  }
  if (solution.isLambdaUndetermined) {
    const text = 'On this surface the side forces cannot change the factor, so λ is undetermined.';
    return [info('lambda-undetermined', text)];
  }
  if (solution.rootCount <= 1) return [];
  const text = `The equations have ${solution.rootCount} admissible roots. The one with the greatest mα is reported; see the diagram of F against λ.`;
  return [warning('several-roots', text)];
}

/** Soil must shear to pass a sharp bend. In deep clay an optimiser finds bends at which the method charges nothing for that. */
function bendWarning({ critical: { source, surface }, factor }: SolvedRun): Message[] {
  const { engine } = source;
  if (!source.isReshaping || surface instanceof Arc || engine.options.loadFactor) return [];
  const janbu = engine.byMethod('janbu-corrected');
  if (janbu.analyse(surface) || factor >= BELOW_JANBU_CORRECTED * janbu.score) return [];
  const text =
    'The surface bends sharply with little shear between the slices, so the factor errs on the low side: ' +
    `Janbu's correction for such shear gives ${janbu.score.toFixed(3)}. Compare it with a circular search.`;
  return [warning('little-side-shear', text)];
}

/** Where Spencer's method has no solution, Janbu's corrected one stands in. */
function lockingWarning({ critical: { source, surface }, factor }: SolvedRun): Message[] {
  const { method, loadFactor } = source.engine.options;
  if (!LOCKING_METHODS.includes(method) || loadFactor) return [];
  const other = (['spencer', 'janbu-corrected'] as const)
    .map((each) => source.engine.byMethod(each))
    .find((engine) => !engine.analyse(surface));
  if (!other || factor <= ABOVE_COMPLETE * other.score) return [];
  const text =
    `${METHOD_NAMES[method]} can overstate the factor, most of all at a sharp bend. On this surface ` +
    `${METHOD_NAMES[other.options.method]} gives ${other.score.toFixed(3)}. Round the bends, or use that.`;
  return [warning('method-overstates', text)];
}
