import {
  bentStrutVerdict,
  bucklingVerdict,
  elasticVerdict,
  PER_MEMBER,
  STEEL_FACTORS,
  STEEL_WEIGHT,
  steelSection,
} from '@berm/structures';
import type { Trial } from '../../retaining-wall/checks/trial.ts';
import { type SolvedWall, titleOf } from '../solve/solved-wall.ts';
import { levelShare } from '../solve/support-springs.ts';
import { hardestStep, rowsOfKind } from './rows.ts';

/** Yield and buckling between pins, with the sag of the prop's own weight. */
export function propTrials(wall: SolvedWall): Trial[] {
  const factor = STEEL_FACTORS[wall.runs.standard];
  return rowsOfKind(wall, 'prop').flatMap((row) => {
    const hardest = hardestStep(wall, row);
    if (!hardest) return [];
    const { shape, length, curve } = row.support;
    const section = steelSection(shape);
    const axial = hardest.force / levelShare(row.support);
    const moment = (hardest.step.run.factor * STEEL_WEIGHT * section.area * length ** 2) / 8;
    const caseTitle = titleOf(wall, hardest.step);
    return [
      {
        id: `${row.key}-yield`,
        title: `${row.title}: yield`,
        clause: 'EN 1993-1-1 6.2.1',
        caseTitle,
        ...elasticVerdict(section, { axial, moment, shear: 0 }, factor, PER_MEMBER),
      },
      {
        id: `${row.key}-buckling`,
        title: `${row.title}: buckling`,
        clause: 'EN 1993-1-1 6.3.1',
        caseTitle,
        ...bucklingVerdict(section, axial, length, curve, factor),
      },
      {
        id: `${row.key}-buckling-bent`,
        title: `${row.title}: buckling with bending`,
        clause: 'EN 1993-1-1 6.3.3',
        caseTitle,
        ...bentStrutVerdict(section, { axial, moment }, length, curve, factor),
      },
    ];
  });
}
