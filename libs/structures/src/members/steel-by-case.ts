import { numberColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import { faceOf, type StationChecker } from './check-station.ts';
import type { MemberDesign } from './design-member.ts';
import { steelFor } from './material-use.ts';
import type { MemberNames } from './member-results.ts';
import { type Face, FACES, type Forces } from './member.ts';

/** A smaller M/d, in kN, is the noise of arithmetic. */
const LEAST_PULL = 0.01;

interface Demand {
  readonly checker: StationChecker;
  readonly forces: Forces;
}

/** The steel that each ultimate case needs for bending, on each face of each part that it stretches. */
export function steelByCaseTable({ member, reports }: MemberDesign, names: MemberNames): Table {
  const checkers = reports.map(({ checker }) => checker);
  const { measures } = checkers[0]!.on('positive');
  const parts = [...new Set(checkers.map(({ station }) => station.part))];
  const rows = parts.flatMap((part) => {
    const inPart = checkers.filter(({ station }) => station.part === part);
    return FACES.flatMap((face) =>
      member.ultimateCases.flatMap((title, index) => {
        const demand = hardestPull(inPart, face, index);
        return demand ? [{ ...demand, part, face, title }] : [];
      }),
    );
  });
  return tabulate<(typeof rows)[number]>(
    `${names.id}-steel-by-case`,
    `${names.title}: steel for each case`,
    rows,
    [
      textColumn('part', 'Part', ({ part }) => part),
      textColumn('face', 'Face', ({ face }) => names.faces[face]),
      textColumn('case', 'Case', ({ title }) => title),
      numberColumn('position', names.position, 'length', 2, ({ checker }) => checker.station.at),
      numberColumn('axial', 'NEd', measures.force, 1, ({ forces }) => forces.axial),
      numberColumn('moment', 'MEd, shifted', measures.moment, 1, ({ forces }) => forces.moment),
      numberColumn('needed', 'As, needed', measures.steel, 6, ({ checker, forces }) =>
        steelFor(checker, forces),
      ),
      numberColumn(
        'anchored',
        'As, anchored',
        measures.steel,
        6,
        ({ checker, face }) => checker.on(face).bars.area,
      ),
    ],
  );
}

/** The station at which a case has its greatest M/d on a face. */
function hardestPull(checkers: readonly StationChecker[], face: Face, index: number): Demand | undefined {
  let hardest: Demand | undefined;
  let greatest = LEAST_PULL;
  for (const checker of checkers) {
    const forces = checker.station.ultimate[index];
    if (!forces || faceOf(forces) !== face) continue;
    const pull = Math.abs(forces.moment) / checker.on(face).bars.depth;
    if (pull > greatest) [hardest, greatest] = [{ checker, forces }, pull];
  }
  return hardest;
}
