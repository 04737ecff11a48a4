import { error, type Message, warning } from '@berm/analysis';
import { entityOf } from '@berm/fields';
import type { EmbeddedDefinition } from '../schema/embedded-schema.ts';
import type { Stage } from '../schema/stage-schema.ts';
import { isPrestressed, stagesOf, supportsOf } from './generate-stages.ts';

/** The works as they stand at the end of a stage. Depths are below the head. */
export interface StageState {
  /** From 1. */
  readonly number: number;
  readonly stage: Stage;
  /** There is none until the first dig. */
  readonly dig?: number;
  readonly berm?: Stage['berm'];
  readonly cutBehind?: Stage['cutBehind'];
  /** As typed. Once there has been another dig, it is only the highest that the water may stand. */
  readonly waterInFront?: { readonly depth: number; readonly isExact: boolean };
  readonly waterBehind?: number;
  readonly present: ReadonlySet<string>;
  /** The load cases that do not act. */
  readonly unloaded: ReadonlySet<string>;
  /** What makes no sense in it. */
  readonly messages: readonly Message[];
}

/** Limit equilibrium looks at the finished wall alone. */
export function stageStates(definition: EmbeddedDefinition): StageState[] {
  if (definition.method.kind === 'limit-equilibrium') {
    const install = supportsOf(definition).map(([id]) => id);
    const stage = { order: 1, toFloor: true, install };
    return [
      {
        number: 1,
        stage,
        dig: definition.excavation,
        present: new Set(install),
        unloaded: new Set(),
        messages: [],
      },
    ];
  }
  const stages = stagesOf(definition).map(({ stage }) => stage);
  const sequence = new Sequence(definition, stages);
  return stages.map((stage, index) => sequence.next(stage, index === stages.length - 1));
}

class Sequence {
  readonly #definition: EmbeddedDefinition;
  readonly #installed = new Set<string>();
  readonly #stressed = new Set<string>();
  readonly #relaxed = new Set<string>();
  #state: Omit<StageState, 'stage' | 'messages'>;
  #messages: Message[] = [];

  /** A load case starts off if the first stage to name it applies it. */
  constructor(definition: EmbeddedDefinition, stages: readonly Stage[]) {
    const firstNaming = (id: string): Stage =>
      stages.find(({ load, unload }) => load?.includes(id) || unload?.includes(id))!;
    const unloaded = stages
      .flatMap(({ load = [] }) => load)
      .filter((id) => firstNaming(id).load?.includes(id));
    this.#definition = definition;
    this.#state = { number: 0, present: new Set(), unloaded: new Set(unloaded) };
  }

  next(stage: Stage, isLast: boolean): StageState {
    const before = this.#state;
    const present = new Set(before.present);
    this.#messages = [];
    this.#state = { ...before, number: before.number + 1, present };
    this.#build(stage, present);
    this.#dig(stage);
    this.#load(stage);
    for (const [id, name] of this.#named(stage.remove))
      if (!present.delete(id))
        this.#refuse(
          'support-absent',
          `${name} is removed, but ${this.#installed.has(id) ? 'has been removed already' : 'has not been installed'}.`,
        );
    if (isLast) this.#finish();
    return { ...this.#state, stage, messages: this.#messages };
  }

  #refuse(code: string, text: string): void {
    this.#messages.push(error(code, `Stage ${this.#state.number}: ${text}`));
  }

  #doubt(code: string, text: string): void {
    this.#messages.push(warning(code, `Stage ${this.#state.number}: ${text}`));
  }

  /** A support that is switched off is passed over, so that one can try the wall without it. */
  #named(ids: readonly string[] = []): [id: string, name: string][] {
    return ids.flatMap((id): [string, string][] => {
      const support = entityOf(this.#definition.supports, id);
      if (!support)
        this.#refuse(
          'support-missing',
          'it names a support that has been deleted. Take it out of the stage.',
        );
      return support?.enabled ? [[id, `the ${support.kind} at ${support.depth} m`]] : [];
    });
  }

  #build(stage: Stage, present: Set<string>): void {
    const { supports = {} } = this.#definition;
    for (const [id, name] of this.#named(stage.install)) {
      const { kind, depth } = supports[id]!;
      const floor = (this.#state.dig ?? 0) - (this.#state.berm?.[0]?.[1] ?? 0);
      if (present.has(id)) this.#refuse('support-installed-twice', `${name} is installed already.`);
      else if (kind !== 'restraint' && depth > Math.max(0, floor) + 1e-6)
        this.#refuse(
          'support-below-dig',
          `${name} is below the ground in front, at ${Number(floor.toFixed(3))} m. Dig past it in an earlier stage.`,
        );
      present.add(id);
      this.#installed.add(id);
      this.#stressed.delete(id);
    }
    for (const [id, name] of this.#named(stage.stress)) {
      if (!present.has(id))
        this.#refuse('support-absent', `${name} is stressed, but is not there. Install it first.`);
      else if (!isPrestressed(supports[id]!))
        this.#refuse('no-prestress', `${name} is stressed, but has no prestress. Give it one.`);
      this.#stressed.add(id);
      this.#relaxed.delete(id);
    }
    for (const [id, name] of this.#named(stage.relax)) {
      if (!present.has(id) || !this.#stressed.has(id) || stage.stress?.includes(id))
        this.#refuse(
          'support-unstressed',
          `${name} loses prestress, but was not stressed in an earlier stage.`,
        );
      else if (this.#relaxed.has(id)) this.#refuse('losses-twice', `${name} has lost its prestress already.`);
      this.#relaxed.add(id);
    }
  }

  #dig(stage: Stage): void {
    const { excavation, length = Infinity } = this.#definition;
    const before = this.#state;
    const dig = stage.toFloor ? excavation : stage.dig;
    if (dig !== undefined) {
      if (dig >= length && dig > 0)
        this.#refuse('dig-below-toe', `the dig to ${dig} m reaches the toe of the wall. Lengthen the wall.`);
      else if (dig > excavation + 1e-6)
        this.#refuse('dig-below-floor', `the dig to ${dig} m is below the floor, at ${excavation} m.`);
      else if (dig < (before.dig ?? 0) - 1e-6)
        this.#refuse(
          'dig-rises',
          `the dig to ${dig} m is above the last one. Berm does not fill an excavation in again.`,
        );
      else if (dig + heightOf(before.berm) < (before.dig ?? 0) + heightOf(stage.berm) - 1e-6)
        this.#refuse('dig-rises', 'the ground left in front is higher than it was.');
    } else if (stage.berm)
      this.#refuse('berm-without-dig', 'it leaves ground in front, but has no dig. Give it one.');
    for (const rows of [stage.berm, stage.cutBehind])
      if (rows?.some(([distance], index) => distance! < (rows[index - 1]?.[0] ?? 0)))
        this.#refuse('profile-turns-back', 'the distances of a ground line must run away from the wall.');

    const kept = before.waterInFront && {
      ...before.waterInFront,
      isExact: before.waterInFront.isExact && dig === undefined,
    };
    this.#state = {
      ...before,
      ...(dig !== undefined && { dig, berm: stage.berm?.length ? stage.berm : undefined }),
      cutBehind: stage.cutBehind?.length ? stage.cutBehind : before.cutBehind,
      waterInFront: stage.waterInFront === undefined ? kept : { depth: stage.waterInFront, isExact: true },
      waterBehind: stage.waterBehind ?? before.waterBehind,
    };
  }

  #load({ load = [], unload = [] }: Stage): void {
    const unloaded = new Set(this.#state.unloaded);
    if (load.some((id) => !unloaded.delete(id)))
      this.#refuse('load-applied-twice', 'it applies a load case that acts already.');
    if (unload.some((id) => unloaded.has(id)))
      this.#refuse('load-absent', 'it takes off a load case that does not act.');
    this.#state = { ...this.#state, unloaded: new Set([...unloaded, ...unload]) };
  }

  #finish(): void {
    const { excavation } = this.#definition;
    if ((this.#state.dig ?? 0) < excavation - 1e-6)
      this.#doubt(
        'floor-not-reached',
        `the last stage leaves the dig short of the floor, at ${excavation} m.`,
      );
    for (const [id, support] of supportsOf(this.#definition)) {
      const name = `the ${support.kind} at ${support.depth} m`;
      if (!this.#installed.has(id))
        this.#doubt('support-unused', `${name} has been installed in no stage, so it does nothing.`);
      else if (isPrestressed(support) && !this.#stressed.has(id))
        this.#doubt('support-unstressed', `${name} has been stressed in no stage, so it is passive.`);
    }
  }
}

function heightOf(berm: Stage['berm']): number {
  return berm?.[0]?.[1] ?? 0;
}
