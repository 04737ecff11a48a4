import { numberColumn, type Table, tabulate, utilisationOf } from '@berm/analysis';
import { bendingResistance, rayFactor } from '../concrete/bending.ts';
import type { Crack } from '../concrete/cracking.ts';
import { crackedPlane } from '../concrete/service-stresses.ts';
import type { StationReport } from './check-member.ts';
import { faceOf } from './check-station.ts';
import type { MemberDesign } from './design-member.ts';
import { crackIn, firstCrack, oppositeSteelStress, serviceStresses } from './limit-states.ts';
import type { MemberNames } from './member-results.ts';
import { FACES, type Forces } from './member.ts';

/** The governing case of each check at each station: one table for the ultimate states, and one for service. */
export function memberTables({ reports }: MemberDesign, names: MemberNames): Table[] {
  const { measures, rules } = reports[0]!.checker.on('positive');
  const place = numberColumn<StationReport>(
    'position',
    names.position,
    'length',
    2,
    ({ checker }) => checker.station.at,
  );
  const steel = FACES.map((face) =>
    numberColumn<StationReport>(
      `${face}Steel`,
      `As, ${names.faces[face]}`,
      measures.steel,
      6,
      ({ checker }) => checker.on(face).bars.area,
    ),
  );
  const ray = ({ checker, verdicts: { bending } }: StationReport): number | undefined => {
    if (!bending?.forces || utilisationOf(bending) < 0.01) return undefined;
    return rayFactor(
      checker.on(faceOf(bending.forces)).section,
      rules,
      bending.forces.axial,
      Math.abs(bending.forces.moment),
    );
  };
  const rays = new Map(reports.map((report) => [report, ray(report)]));
  const atLimit = (report: StationReport, force: 'axial' | 'moment'): number | undefined => {
    const factor = rays.get(report);
    return factor === undefined ? undefined : factor * report.verdicts.bending!.forces![force];
  };
  const neutralAxis = ({ checker, verdicts: { bending } }: StationReport): number | undefined =>
    bending?.forces &&
    bendingResistance(checker.on(faceOf(bending.forces)).section, rules, bending.forces.axial)?.neutralAxis;
  const moment = (
    { verdicts: { bending } }: StationReport,
    size: 'effect' | 'resistance',
  ): number | undefined =>
    bending?.forces && bending.quantity === measures.moment
      ? (bending.forces.moment < 0 ? -1 : 1) * bending[size]
      : undefined;
  const inService = (
    report: StationReport,
    read: (bent: ReturnType<StationReport['checker']['on']>, forces: Forces) => number | undefined,
  ): number | undefined => {
    const forces = report.verdicts.stress?.forces;
    return forces && read(report.checker.on(faceOf(forces)), { ...forces, moment: Math.abs(forces.moment) });
  };
  const crack = (
    { verdicts: { cracking } }: StationReport,
    size: 'effect' | 'resistance',
  ): number | undefined => (cracking?.quantity === 'crackWidth' ? cracking[size] : undefined);
  const cracks = new Map(reports.map((report) => [report, governingCrack(report)]));
  return [
    tabulate<StationReport>(`${names.id}-ultimate`, `${names.title}: ultimate states`, reports, [
      place,
      numberColumn('depth', 'h', 'detail', 3, ({ checker }) => checker.station.outline.depth),
      ...steel,
      numberColumn('axial', 'NEd', measures.force, 1, ({ verdicts }) => verdicts.bending?.forces?.axial),
      numberColumn('moment', 'MEd, shifted', measures.moment, 1, (report) => moment(report, 'effect')),
      numberColumn('momentResistance', 'MRd', measures.moment, 1, (report) => moment(report, 'resistance')),
      numberColumn('rayFactor', 'Factor on N and M', 'ratio', 2, (report) => rays.get(report)),
      numberColumn('shear', 'VEd', measures.force, 1, ({ verdicts }) => verdicts.shear?.effect),
      numberColumn('shearResistance', 'VRd', measures.force, 1, ({ verdicts }) => verdicts.shear?.resistance),
      numberColumn('neutralAxis', 'x at MRd', 'detail', 3, neutralAxis),
      numberColumn('limitAxial', 'Nu', measures.force, 1, (report) => atLimit(report, 'axial')),
      numberColumn('limitMoment', 'Mu', measures.moment, 1, (report) => atLimit(report, 'moment')),
    ]),
    tabulate<StationReport>(`${names.id}-service`, `${names.title}: in service`, reports, [
      place,
      numberColumn('moment', 'M', measures.moment, 1, ({ verdicts }) => verdicts.stress?.forces?.moment),
      numberColumn('concrete', 'σc', 'strength', -1, (report) =>
        inService(report, (bent, { axial, moment }) => serviceStresses(bent, axial, moment).concrete),
      ),
      numberColumn('steel', 'σs', 'strength', -2, (report) =>
        inService(report, (bent, { axial, moment }) => serviceStresses(bent, axial, moment).steel),
      ),
      numberColumn('crackingMoment', 'Mcr', measures.moment, 1, (report) =>
        inService(report, (bent, { axial }) => firstCrack(bent, axial)),
      ),
      numberColumn('crack', 'wk', 'crackWidth', 6, (report) => crack(report, 'effect')),
      numberColumn('crackLimit', 'Limit', 'crackWidth', 6, (report) => crack(report, 'resistance')),
      numberColumn('crackSpacing', 'sr', 'detail', 3, (report) => cracks.get(report)?.spacing),
      numberColumn('meanStrain', 'ε, per thousand', 'ratio', 3, (report) => {
        const strain = cracks.get(report)?.strain;
        return strain && 1000 * strain;
      }),
      numberColumn('oppositeSteel', 'σs, other face', 'strength', -2, (report) =>
        inService(report, (bent, { axial, moment }) => oppositeSteelStress(bent, axial, moment)),
      ),
    ]),
  ];
}

/** The crack whose width governs at a station, if one opens. */
function governingCrack({ checker, verdicts: { cracking } }: StationReport): Crack | undefined {
  if (!cracking?.forces || cracking.quantity !== 'crackWidth' || cracking.effect === 0) return undefined;
  const { axial, moment } = cracking.forces;
  const bent = checker.on(faceOf(cracking.forces));
  if (bent.bars.area === 0) return undefined;
  return crackIn(
    bent,
    axial,
    crackedPlane(bent.section, bent.rules.service.modularRatio, axial, Math.abs(moment)),
  );
}
