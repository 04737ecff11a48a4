import { type Message, warning } from '@berm/analysis';
import { roundTo } from '@berm/numerics';
import {
  clauseOf,
  concreteRules,
  type ConcreteRules,
  designMember,
  LIMIT_TITLES,
  memberVerdicts,
  passes,
} from '@berm/structures';
import type { PileGroup } from '../checks/pile-group.ts';
import type { Trial } from '../checks/trial.ts';
import type { LoadedWall } from '../forces/loaded-wall.ts';
import { baseMember, isCarried } from './base.ts';
import { type Ties, withCounterforts } from './counterforts.ts';
import { keyMember, shelfMember } from './key-and-shelf.ts';
import { stemMember } from './stem.ts';
import type { DesignedMember } from './wall-member.ts';

export interface ConcreteDesign {
  readonly rules: ConcreteRules;
  readonly members: readonly DesignedMember[];
  readonly ties: readonly Ties[];
  readonly trials: readonly Trial[];
  readonly messages: readonly Message[];
}

/** The bars of a reinforced wall, and their checks. */
export function designMembers(wall: LoadedWall, piles: PileGroup | undefined): ConcreteDesign | undefined {
  const shape = wall.options.wall;
  if (!('concrete' in shape)) return undefined;
  const rules = concreteRules(shape.concrete, wall.combinations.concreteStandard);
  const [stem, base] = [stemMember(wall, shape, rules), baseMember(wall, shape, rules, piles)];
  const main =
    shape.kind === 'cantilever' && shape.counterforts
      ? withCounterforts(stem, base, shape, rules)
      : { members: [stem, base], ties: [] };
  const members = [...main.members, keyMember(wall, shape, rules), shelfMember(wall, shape, rules)]
    .filter((each) => each !== undefined)
    .map((each) => ({ ...each, design: designMember(each.member, rules, each.own) }));

  const messages: Message[] = [];
  const trials = members.flatMap(({ names, design }) =>
    memberVerdicts(design, names).map(({ part, limit, at, title, ...verdict }): Trial => {
      if (design.isTooSmall && !passes(verdict) && !messages.some(({ text }) => text.startsWith(part))) {
        const text = `${part}: the section is too small. No bars that are allowed meet the limit on ${LIMIT_TITLES[limit]} at ${roundTo(at, 2)} m (${names.position.toLowerCase()}). Thicken it.`;
        messages.push(warning('section-too-small', text));
      }
      const id = `${names.id === 'base' ? part.toLowerCase() : names.id}-${limit}`;
      return {
        ...verdict,
        id,
        title: `${part}: ${LIMIT_TITLES[limit]}`,
        clause: clauseOf(limit, rules),
        caseTitle: title,
      };
    }),
  );
  const uncarried = piles
    ? undefined
    : wall.cases(wall.combinations.structural).find((designCase) => !isCarried(designCase));
  if (uncarried)
    messages.push(
      warning(
        'base-not-designed',
        `${uncarried.title}: the wall floats or overturns, so there is no pressure under the base to design it for.`,
      ),
    );
  const hangers = main.ties.map(({ holds, verdict }): Trial => ({
    ...verdict,
    id: `counterfort-${holds}-ties`,
    title: `Counterfort: ties to the ${holds}`,
  }));
  return { rules, members, ties: main.ties, trials: [...trials, ...hangers], messages };
}
