import { error, governing, hasErrors, info, type Message, type Progress, warning } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { roundTo } from '@berm/numerics';
import { leastPassing } from '../reinforcement/least-passing.ts';
import { compareSection } from './compare-section.ts';
import { type DesignProblem, designProblem } from './design-problem.ts';
import { diagnoseDefinition, diagnoseProblem } from './diagnose-design.ts';
import { checkMechanisms, type ExitCheck, type MechanismChecks } from './layout/check-mechanisms.ts';
import { type DesignReinforcement, designReinforcement } from './layout/design-reinforcement.ts';
import { hybridLayers, hybridNails } from './layout/hybrid-layers.ts';
import { layOut } from './layout/lay-out.ts';
import type { Face } from './layout/layer-levels.ts';
import { type Layer, layerAt, lengthened, shifted, tipOf } from './layout/layer.ts';
import type { Zone } from './layout/rear-boundary.ts';
import type { ReinforcedSlopeInput } from './reinforced-slope-input.ts';
import { type ReinforcedSlopeDefinition, reinforcedSlopeSchema } from './schema/reinforced-slope-schema.ts';
import { type Mechanism, searchMechanisms } from './wedge/search-mechanisms.ts';
import { typedMechanism } from './wedge/typed-mechanism.ts';
import { WedgeSlope } from './wedge/wedge-slope.ts';

const AUTOMATIC = reinforcedSlopeSchema.shape.layout.parse(undefined);
/** Layers are lengthened in steps of this share of the height, and by no more than so many. */
const LENGTHENING = { step: 0.02, mostSteps: 128 };

/** One face with its layers, in its own frame. */
export interface DesignedFace extends Zone, Face, MechanismChecks {
  /** Its toe, in the frame of the whole slope. */
  readonly origin: Point;
  readonly layers: readonly Layer[];
  readonly topAnchorage: number | undefined;
}

export interface SlopeDesign extends DesignProblem {
  readonly input: ReinforcedSlopeInput;
  readonly slope: WedgeSlope;
  /** Each is left out where it needs no reinforcement. */
  readonly lower: DesignedFace | undefined;
  readonly upper: DesignedFace | undefined;
  readonly trial: Mechanism | undefined;
  readonly messages: readonly Message[];
}

export interface Refusal {
  readonly status: 'invalid' | 'no-solution';
  readonly messages: readonly Message[];
}

/** Finds the mechanisms, lays out the layers and checks them. An upper slope is designed first, since its layers help the whole. */
export function designSlope(input: ReinforcedSlopeInput, progress?: Progress): SlopeDesign | Refusal {
  const { options } = input;
  const messages = diagnoseDefinition(input);
  const refused = (...more: Message[]): Refusal => ({ status: 'invalid', messages: [...messages, ...more] });
  if (hasErrors(messages)) return refused();
  const values = designProblem(input);
  if ('severity' in values) return refused(values);
  messages.push(...diagnoseProblem(values.problem));
  if (hasErrors(messages)) return refused();

  const slope = new WedgeSlope(values.problem);
  const trial = options.mechanism && typedMechanism(slope, options.mechanism, 'The typed mechanism');
  if (trial && 'severity' in trial) return refused(trial);

  const designer = new FaceDesigner(options, messages, progress);
  const upper = designer.upperFace(slope, values.reinforcement);
  const lower = designer.lowerFace(slope, values.reinforcement, upper);
  if (hasErrors(messages))
    return {
      status: messages.some(({ code }) => code === 'force-without-end') ? 'no-solution' : 'invalid',
      messages,
    };

  const reach = Math.max(0, ...(lower?.layers ?? []).map((layer) => tipOf(layer)[0]));
  return {
    ...values,
    input,
    slope,
    lower,
    upper,
    trial,
    messages: [...messages, ...compareSection(input, reach, values.problem.friction)],
  };
}

/** Designs the faces of one slope, and adds what must be said of them to `messages`. */
class FaceDesigner {
  readonly #options: ReinforcedSlopeDefinition;
  readonly #messages: Message[];
  readonly #progress: Progress | undefined;

  constructor(options: ReinforcedSlopeDefinition, messages: Message[], progress: Progress | undefined) {
    this.#options = options;
    this.#messages = messages;
    this.#progress = progress;
  }

  /** The upper slope by itself, with its toe at the crest of the lower. */
  upperFace({ problem, crestX }: WedgeSlope, { given }: DesignReinforcement): DesignedFace | undefined {
    const { height, upperSlope, layout, surcharge } = this.#options;
    if (upperSlope?.height === undefined || upperSlope.height === height) return undefined;
    const spaced = 'spacing' in given ? { ...given, spacing: upperSlope.spacing ?? given.spacing } : given;
    const reinforcement = designReinforcement(spaced, problem.friction);
    const rise = problem.top - height;
    const slope = new WedgeSlope({
      ...problem,
      height: rise,
      top: rise,
      angle: upperSlope.angle,
      upperAngle: 0,
      slidingFactor: reinforcement.slidingFactor,
    });
    const zone = this.#zoneOf(slope, reinforcement);
    if (!zone) return undefined;

    const face = { height: upperSlope.height - height, extraHeight: surcharge / problem.unitWeight };
    const choice = layout.kind === 'automatic' ? layout : AUTOMATIC;
    const { layers, topAnchorage, messages } = layOut(zone, face, choice);
    this.#messages.push(
      info('upper-slope-unstable', 'The upper slope cannot stand alone, so it has layers of its own.'),
      ...messages,
    );
    if (layers.length === 0) return undefined;
    return {
      ...zone,
      ...face,
      origin: [crestX, height],
      topAnchorage,
      ...this.#checked(zone, face, layers, [], choice),
    };
  }

  lowerFace(
    slope: WedgeSlope,
    reinforcement: DesignReinforcement,
    upper: DesignedFace | undefined,
  ): DesignedFace | undefined {
    const { height, surcharge, layout, hybrid } = this.#options;
    const zone = this.#zoneOf(slope, reinforcement);
    if (!zone) return undefined;
    const isTwoPart = slope.problem.top > slope.problem.height;
    const face = { height, extraHeight: isTwoPart ? 0 : surcharge / slope.problem.unitWeight };
    const { layers: own, topAnchorage, messages } = layOut(zone, face, layout);
    this.#messages.push(...messages);
    if (own.length === 0) return undefined;

    let layers = own;
    // The layer at the crest of a two-part slope is also the lowest of the upper slope.
    const above = (upper?.layers ?? []).map((layer) => shifted(layer, ...upper!.origin));
    if (isTwoPart && layout.kind === 'automatic') {
      const length = Math.max(
        (tipOf(own[0]!)[0] - slope.crestX) / reinforcement.cos,
        own[0]!.length,
        above.pop()?.length ?? 0,
      );
      layers = [layerAt(slope.crestX, height, length, reinforcement), ...own];
    } else if (own[0]!.y === height && above.length > 0) {
      layers = [{ ...own[0]!, length: Math.max(own[0]!.length, above.pop()!.length) }, ...own.slice(1)];
    }
    if (hybrid) {
      const nails = hybridNails(zone, hybrid);
      if ('spacing' in nails.given && !(nails.given.spacing >= hybrid.holeDiameter))
        this.#messages.push(
          error(
            'nails-too-weak',
            'The nails would have to touch to match the layers. Use a stronger bar, or a flatter inclination.',
          ),
        );
      else layers = hybridLayers(zone, layers, hybrid, nails);
    }
    return {
      ...zone,
      ...face,
      origin: [0, 0],
      topAnchorage,
      ...this.#checked(zone, face, layers, above, layout),
    };
  }

  #zoneOf(slope: WedgeSlope, reinforcement: DesignReinforcement): Zone | undefined {
    const found = searchMechanisms(slope);
    if (found) return found.tMax && { slope, tMax: found.tMax, tOb: found.tOb, reinforcement };
    const text =
      slope.problem.top === Infinity
        ? 'The endless upper slope cannot stand, so no force holds it. Give it a whole height Hmax.'
        : 'The base slides however long it is, so no force holds it. Lower ru, kh or the inclination of the layers.';
    this.#messages.push(error('force-without-end', text));
    return undefined;
  }

  /** Checks the layers, and lengthens automatic ones by the least that holds every mechanism, if any length does. */
  #checked(
    zone: Zone,
    face: Face,
    layers: readonly Layer[],
    above: readonly Layer[],
    choice: ReinforcedSlopeDefinition['layout'],
  ): MechanismChecks & { layers: readonly Layer[] } {
    const step = LENGTHENING.step * face.height;
    const longerBy = (
      steps: number,
      onlyAt?: number,
    ): MechanismChecks & { layers: Layer[]; failing: ExitCheck | undefined } => {
      this.#progress?.(0.5);
      const longer = layers.map((layer) => lengthened(layer, steps * step));
      const checks = checkMechanisms(zone, [...above, ...longer], this.#options.facing, face.height, onlyAt);
      return {
        ...checks,
        layers: longer,
        failing: governing(checks.exits.filter(({ effect, resistance }) => effect > resistance)),
      };
    };
    const standard = longerBy(0);
    if (!standard.failing || choice.kind !== 'automatic' || !choice.lengthen) return standard;

    // The worst exit alone sets a length, since that is quick to check. Then all are checked again.
    let [steps, held] = [0, standard];
    while (held.failing) {
      const level = held.failing.exit[1];
      const holds = (tried: number): boolean => !longerBy(tried, level).failing;
      let more = 1;
      while (steps + more <= LENGTHENING.mostSteps && !holds(steps + more)) more *= 2;
      if (steps + more > LENGTHENING.mostSteps) {
        const text =
          'No length of these layers holds every mechanism. Add layers to N, or give the slope a facing.';
        this.#messages.push(warning('no-length-holds', text));
        return standard;
      }
      steps = leastPassing(steps + Math.floor(more / 2) + 1, steps + more, holds);
      held = longerBy(steps);
    }
    const text = `Every layer goes ${roundTo(steps * step, 2)} m past the standard’s line AB, since an intermediate mechanism needs it.`;
    this.#messages.push(info('layers-lengthened', text));
    return held;
  }
}
