import type {
  Forces,
  Member,
  MemberDesign,
  MemberNames,
  OwnReinforcement,
  Outline,
  Station,
} from '@berm/structures';
import type { DesignCase, LoadedWall } from '../forces/loaded-wall.ts';

export type MemberId = 'stem' | 'base' | 'key' | 'shelf' | 'counterfort' | 'stem-span' | 'heel-span';

/** A reinforced part of a wall, with the forces along it. */
export interface WallMember {
  readonly names: MemberNames & { readonly id: MemberId };
  readonly member: Member;
  readonly own: OwnReinforcement;
}

export interface DesignedMember extends WallMember {
  readonly design: MemberDesign;
}

/** The cases for which a member is designed. */
export class MemberCases {
  readonly ultimate: readonly DesignCase[];
  readonly service: readonly DesignCase[];

  constructor(wall: LoadedWall, applies: (designCase: DesignCase) => boolean = () => true) {
    this.ultimate = wall.cases(wall.combinations.structural).filter(applies);
    this.service = wall.cases(wall.combinations.service).filter(applies);
  }

  get titles(): Pick<Member, 'ultimateCases' | 'serviceCases'> {
    return {
      ultimateCases: this.ultimate.map(({ title }) => title),
      serviceCases: this.service.map(({ title, combination }) => ({
        title,
        state: combination.serviceState ?? 'characteristic',
      })),
    };
  }

  station(at: number, part: string, outline: Outline, forcesIn: (designCase: DesignCase) => Forces): Station {
    return { at, part, outline, ultimate: this.ultimate.map(forcesIn), service: this.service.map(forcesIn) };
  }
}
