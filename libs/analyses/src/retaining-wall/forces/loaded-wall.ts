import type { Combination } from '@berm/codes';
import type { WallGeometry } from '../geometry/wall-geometry.ts';
import type { WallDefinition } from '../schema/wall-schema.ts';
import type { WallSite } from '../site/wall-site.ts';
import { type Action, actionsOn, type Setting } from './actions.ts';
import { type Arrangement, arrangementsOf, factorIn } from './arrangements.ts';
import { FreeBodies, type FreeBody } from './free-bodies.ts';
import { centralMoment, type Resultant, resultantOf } from './resultant.ts';
import { withShortTerm } from './short-term.ts';
import type { WallCombinations } from './wall-combinations.ts';

/** An even number, for Simpson's rule. */
const STEM_INTERVALS = 16;
const UNFACTORED = { unfavourable: 1, favourable: 1 };

/** One combination in one arrangement. */
export interface DesignCase {
  readonly combination: Combination;
  readonly arrangement: Arrangement;
  readonly title: string;
  /** On the whole wall, with the reactions of a restrained one. */
  readonly actions: readonly Action[];
  readonly resultant: Resultant;
  /** The design force in the prop of a restrained wall. */
  readonly prop?: Action;
}

/** A wall in its ground, with the forces on it and on its parts. Each is worked out when it is first asked for. */
export class LoadedWall implements Setting {
  readonly options: WallDefinition;
  readonly site: WallSite;
  readonly geometry: WallGeometry;
  readonly tensions: ReadonlyMap<string, number>;
  readonly combinations: WallCombinations;
  readonly bodies: FreeBodies;
  readonly #actions = new Map<FreeBody, Map<Combination, Action[]>>();
  readonly #cases = new Map<Combination, DesignCase[]>();
  readonly #buriedCases = new Map<Combination, DesignCase[]>();
  #stem: FreeBody[] | undefined;

  constructor({ options, site, geometry, tensions }: Setting, combinations: WallCombinations) {
    this.options = options;
    this.site = site;
    this.geometry = geometry;
    this.tensions = tensions;
    this.bodies = new FreeBodies(site, options, geometry);
    const hasBothStrengths = [...this.bodies.soilsBehind].some(
      (id) => site.ground.materials[id]?.strength.model === 'frictional-undrained',
    );
    this.combinations = hasBothStrengths ? withShortTerm(combinations) : combinations;
  }

  /** The stem above evenly spaced levels, from the crest down. */
  get stemBodies(): readonly FreeBody[] {
    const { foot } = this.geometry.stem!;
    return (this.#stem ??= Array.from({ length: STEM_INTERVALS + 1 }, (_, index) =>
      this.bodies.aboveLevel((foot * index) / STEM_INTERVALS),
    ));
  }

  cases(combinations: readonly Combination[]): DesignCase[] {
    return combinations.flatMap((combination) => {
      if (!this.#cases.has(combination))
        this.#cases.set(combination, this.#casesOf(combination, this.bodies.whole));
      return this.#cases.get(combination)!;
    });
  }

  /**
   * Soil on the toe that is not counted on to hold the wall still loads the ground, so what bears on the ground is tried
   * with it as well.
   */
  bearingCases(combinations: readonly Combination[]): DesignCase[] {
    const { buried } = this.bodies;
    const bare = this.cases(combinations);
    if (!buried) return bare;
    const withSoil = combinations.flatMap((combination) => {
      if (!this.#buriedCases.has(combination))
        this.#buriedCases.set(combination, this.#casesOf(combination, buried, 'with the soil on the toe'));
      return this.#buriedCases.get(combination)!;
    });
    return [...bare, ...withSoil];
  }

  actionsOn(body: FreeBody, combination: Combination): readonly Action[] {
    let known = this.#actions.get(body);
    if (!known) this.#actions.set(body, (known = new Map<Combination, Action[]>()));
    let actions = known.get(combination);
    if (!actions) known.set(combination, (actions = actionsOn(body, combination, this)));
    return actions;
  }

  /** On the cut under a part of the wall that reaches the crest. */
  resultantOn(
    body: FreeBody,
    { combination, arrangement, prop }: Pick<DesignCase, 'combination' | 'arrangement' | 'prop'>,
  ): Resultant {
    const actions = this.actionsOn(body, combination);
    return this.#sum(prop ? [...actions, prop] : actions, arrangement, body);
  }

  #sum(actions: readonly Action[], arrangement: Arrangement, { cut }: FreeBody): Resultant {
    return resultantOf(
      actions,
      (action) => factorIn(arrangement, action),
      cut,
      this.options.foundation.overturning,
    );
  }

  #casesOf(combination: Combination, whole: FreeBody, ...labels: string[]): DesignCase[] {
    const applied = this.actionsOn(whole, combination);
    return arrangementsOf(applied, whole.cut).map((arrangement) => {
      const title = [combination.title, ...arrangement.labels, ...labels].join(', ');
      const reactions =
        this.options.wall.kind === 'restrained' ? this.#reactions(whole, combination, arrangement) : [];
      const actions = [...applied, ...reactions];
      return {
        combination,
        arrangement,
        title,
        actions,
        resultant: this.#sum(actions, arrangement, whole),
        prop: reactions[0],
      };
    });
  }

  /** The prop's force leaves the crest where it is: R = ∫M z/I dz over ∫z²/I dz. The floor takes the rest of the thrust. */
  #reactions(whole: FreeBody, combination: Combination, arrangement: Arrangement): Action[] {
    let [turning, flexibility] = [0, 0];
    this.stemBodies.forEach((body, index) => {
      const resultant = this.resultantOn(body, { combination, arrangement });
      const weight = (index % STEM_INTERVALS === 0 ? 1 : index % 2 === 1 ? 4 : 2) / resultant.width ** 3;
      const depth = -body.cut[0][1];
      turning += weight * centralMoment(resultant) * depth;
      flexibility += weight * depth * depth;
    });
    const { frontAt, foot } = this.geometry.stem!;
    const prop = turning / flexibility;
    const rest = this.resultantOn(whole, { combination, arrangement }).outward - prop;
    const reaction = { role: 'reaction', downward: 0, factors: UNFACTORED } as const;
    return [
      { ...reaction, title: 'Prop at the crest', outward: -prop, x: frontAt(0), y: 0 },
      { ...reaction, title: 'Floor', outward: -rest, x: frontAt(foot), y: foot },
    ];
  }
}
