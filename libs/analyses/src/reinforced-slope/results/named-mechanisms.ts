import { governing } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import type { DesignedFace, SlopeDesign } from '../design-slope.ts';
import type { Mechanism } from '../wedge/search-mechanisms.ts';
import { type MechanismInFull, wedgeForces } from '../wedge/wedge-forces.ts';
import type { WedgeSlope } from '../wedge/wedge-slope.ts';

export interface NamedMechanism extends MechanismInFull {
  readonly role: 'tMax' | 'tOb' | 'governing' | 'typed';
  readonly title: string;
  /** Its toe, in the frame of the whole slope. */
  readonly origin: Point;
}

/** The mechanisms that a result sets out in full. */
export function namedMechanisms({ lower, upper, trial, slope }: SlopeDesign): NamedMechanism[] {
  const named = (
    role: NamedMechanism['role'],
    title: string,
    on: WedgeSlope,
    mechanism: Mechanism | undefined,
    origin: Point,
  ): NamedMechanism[] => (mechanism ? [{ ...wedgeForces(on, mechanism), role, title, origin }] : []);
  const ofFace = (face: DesignedFace | undefined, suffix: string): NamedMechanism[] => {
    if (!face) return [];
    const { origin } = face;
    const worst = governing(face.exits);
    return [
      ...named('tMax', `Tmax${suffix}`, face.slope, face.tMax, origin),
      ...named('tOb', `Tob${suffix}`, face.slope, face.tOb, origin),
      ...(worst
        ? named('governing', `Most utilised${suffix}`, worst.slope, worst.mechanism, [
            origin[0] + worst.exit[0],
            origin[1] + worst.exit[1],
          ])
        : []),
    ];
  };
  return [
    ...named('typed', 'Typed', slope, trial, [0, 0]),
    ...ofFace(lower, ''),
    ...ofFace(upper, ', upper slope'),
  ];
}
