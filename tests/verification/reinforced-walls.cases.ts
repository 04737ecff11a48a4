import { reinforcedWallProject } from '../support/reinforced-walls.ts';
import { soil, solveFile, valuesOf } from '../support/slopes.ts';
import { checkIn, rowsOf } from '../support/walls.ts';
import { type VerificationCase, withinPercent } from './verification-case.ts';

const APART = 'A separate calculation, apart from Berm';
const [FOOT, KIP_PER_FOOT, KSF, PCF] = [0.3048, 14.5939, 47.8803, 0.157087];

const close = (label: string, expected: number, actual: number) =>
  withinPercent(label, expected, actual, 0.5);

function solved(file: object) {
  const result = solveFile(file);
  valuesOf(result);
  return result;
}

function caseIn(result, title: RegExp) {
  const rows = rowsOf(result, 'combinations');
  const row = rows.find(({ combination }) => title.test(combination));
  if (!row) throw new Error(`${title} is not among ${rows.map((each) => each.combination).join('; ')}`);
  return row;
}

const tan = (degrees: number) => Math.tan((degrees * Math.PI) / 180);
/** Of the wall's fill, and its top sheet's share of the face. */
const [KA, SPACING] = [tan(28) ** 2, 0.6];

const tensionsOf = (file: object) => rowsOf(solved(file), 'tensions').map(({ tension }) => tension);

function withLoad(load: object) {
  const file = reinforcedWallProject();
  file.sections.main.loads = { load };
  return file;
}

export const reinforcedWallCases: VerificationCase[] = [
  {
    id: 'RS-WALL',
    title: 'A reinforced-earth wall, with global factors',
    source: `${APART}. It bears with the live load on the block; Berm also tries it off, which governs`,
    basis: 'independently computed',
    rows() {
      const result = solved(reinforcedWallProject());
      const { values } = result;
      const loaded = caseIn(result, /^Global.*most load/);
      const [tensions, anchorages] = [rowsOf(result, 'tensions'), rowsOf(result, 'anchorages')];
      return [
        close('Thrust (kN/m)', 128, loaded.shear),
        close('Overturning moment (kN·m/m)', 276, checkIn(result, 'overturning').effect),
        close('Factor against sliding', 2.131, values.slidingFactor),
        close('Factor against overturning', 4.182, values.overturningFactor),
        close('With the live load: N (kN/m)', 558, loaded.normal),
        close('With the live load: e (m)', 0.495, loaded.eccentricity),
        close('With the live load: factor on bearing', 3.684, 2.5 / loaded.bearing),
        close('Without it: factor on bearing', 3.521, values.bearingFactor),
        close('Top sheet: T (kN/m)', 2.663, tensions[0].tension),
        close('Top sheet: La (m)', 3.031, anchorages[0].active),
        close('Top sheet: Le (m)', 1.469, anchorages[0].anchored),
        close('Top sheet: Pr (kN/m)', 8.906, anchorages[0].pullOut),
        close('Top sheet: factor against pull-out', 3.344, values.pullOutFactor),
        close('Bottom sheet: T (kN/m)', 20.07, tensions[9].tension),
        close('Bottom sheet: factor against rupture', 1.495, values.ruptureFactor),
        close('Bottom sheet: factor against pull-out', 24.9, anchorages[9].factor),
        close('ΣT (kN/m)', 113.65, values.totalTension),
      ];
    },
  },
  {
    id: 'W1',
    title: 'External stability of a reinforced-earth wall, to AASHTO LRFD',
    source:
      'FHWA-NHI-10-025 (2009), example E4, as transcribed. Its bearing resistance is given, so only the pressure is compared',
    basis: 'published',
    rows() {
      const [height, width] = [25.64 * FOOT, 18 * FOOT];
      const file = reinforcedWallProject(
        { designCode: { kind: 'aashto-lrfd' } },
        { height, width, load: 0.25 * KSF },
      );
      file.materials = {
        fill: soil(125 * PCF, 0, 34),
        retained: soil(125 * PCF, 0, 30),
        foundation: soil(125 * PCF, 0, 30),
      };
      file.products.sheet.interaction = 1;
      const result = solved(file);
      const published = (label: string, expected: number, actual: number) =>
        withinPercent(label, expected, actual, 2);
      const force = (title: string, key: string) =>
        rowsOf(result, 'forces').find(({ action }) => action.startsWith(title))[key] / KIP_PER_FOOT;
      const pressure = ({ normal, eccentricity }) => normal / (width - 2 * eccentricity) / KSF;
      const heavy = caseIn(result, /^Strength I.*weights high, least load on the wall$/);
      const loaded = caseIn(result, /^Strength I.*weights high, most load/);
      return [
        published('Weight of the block (kip/ft)', 57.69, force('Soil on the wall', 'downward')),
        published('Thrust of the soil (kip/ft)', 13.68, force('Thrust of the soil', 'outward')),
        published('Thrust of the traffic (kip/ft)', 2.13, force('Thrust of "live"', 'outward')),
        published('Sliding, greater factors: capacity over demand', 1.85, 1 / heavy.sliding),
        published(
          'Sliding, worst mix: capacity over demand',
          1.37,
          1 / checkIn(result, 'sliding').utilisation,
        ),
        published('e, greater factors (ft)', 2.87, heavy.eccentricity / FOOT),
        published('e, worst mix (ft)', 3.87, checkIn(result, 'eccentricity').effect / FOOT),
        published('Limit on e (ft)', 4.5, checkIn(result, 'eccentricity').resistance / FOOT),
        published('Bearing: e (ft)', 2.6, loaded.eccentricity / FOOT),
        published('Bearing: effective width (ft)', 12.79, (width - 2 * loaded.eccentricity) / FOOT),
        published('Bearing: pressure (ksf)', 6.7, pressure(loaded as any)),
        published('Bearing: 10.50 ksf over that', 1.57, 10.5 / pressure(loaded as any)),
        published('Pressure in service (ksf)', 4.66, pressure(caseIn(result, /^Service.*most load/) as any)),
      ];
    },
  },
  {
    id: 'RS-WALL-LOADS',
    title: 'Layers of a reinforced-earth wall under strip loads, water and an earthquake',
    source: 'The formulas of the tie-back wedge method, worked for the wall above',
    basis: 'closed form',
    rows() {
      const strip = tensionsOf(withLoad({ kind: 'strip', from: 1, to: 2, pressure: 50 }));
      const pushed = tensionsOf(withLoad({ kind: 'point', at: [2, 6], horizontal: -10 }));
      const wet = reinforcedWallProject({}, { load: 0 });
      wet.sections.main.waterTable = {
        points: [
          [-20, 0],
          [0, 0],
          [0.1, 2],
          [40, 2],
        ],
      };
      const shaken = solved(reinforcedWallProject({ seismic: { kh: 0.2 } }, { load: 0 }));
      const anchoredAt = (depth: number) => 4.5 - (6 - depth) * tan(28);
      const wedge = 2 / tan(28);
      const seismicAngle = Math.atan(0.2);
      const phi = Math.PI / 6;
      const root = Math.sqrt((Math.sin(phi) * Math.sin(phi - seismicAngle)) / Math.cos(seismicAngle));
      const mononobeOkabe = (Math.cos(phi - seismicAngle) / (Math.cos(seismicAngle) * (1 + root))) ** 2;
      return [
        close('Strip load, spread freely at 0.9 m: T (kN/m)', KA * (19 * 0.9 + 50 / 1.9) * SPACING, strip[1]),
        close(
          'Strip load, cut off by the face at 5.7 m: T (kN/m)',
          KA * (19 * 5.7 + 50 / (2 + 2.85)) * SPACING,
          strip[9],
        ),
        close(
          'Level load, top sheet: T (kN/m)',
          (KA * 19 * 0.3 + (20 / wedge) * (1 - 0.3 / wedge)) * SPACING,
          pushed[0],
        ),
        close(
          '1.7 m of water behind the face: T (kN/m)',
          (KA * (19 * 5.7 - 9.81 * 1.7) + 9.81 * 1.7) * SPACING,
          tensionsOf(wet)[9],
        ),
        close('kh = 0.2: ΣT (kN/m)', ((KA + 0.2 * tan(28)) * 19 * 36) / 2, shaken.values.totalTension),
        close(
          'kh = 0.2: the lowest sheet’s share (kN/m)',
          (((0.2 * tan(28) * 19 * 36) / 2) * anchoredAt(5.7)) / (10 * anchoredAt(3)),
          rowsOf(shaken, 'tensions')[9].shaking,
        ),
        close(
          'kh = 0.2: factor against sliding',
          (513 * tan(28)) / ((mononobeOkabe * 18 * 36) / 2 + 0.2 * 513),
          shaken.values.slidingFactor,
        ),
      ];
    },
  },
  {
    id: 'RS-WALL-PARTS',
    title: 'Steel strips, wraps, facing blocks and BS 8006 in a reinforced-earth wall',
    source: 'The formulas of each check, worked for the wall above',
    basis: 'closed form',
    rows() {
      const steel = reinforcedWallProject({
        layers: { product: 'strip', spacing: 0.6, stiffness: 'strips' },
      });
      const element = {
        kind: 'strip',
        width: 0.05,
        thickness: 0.004,
        yieldStrength: 450e3,
        spacing: 0.5,
        corrosion: 0.001,
      };
      steel.products = { strip: { element, interaction: 1 } };
      const strips = solved(steel);
      const wrapped = solved(reinforcedWallProject({ facing: { kind: 'wrapped' } }, { load: 60 }));
      const blocks = solved(reinforcedWallProject({ facing: { kind: 'blocks', height: 0.3 } }));
      const british = solved(reinforcedWallProject({ preset: 'bs-8006' }));
      const top = KA * (19 * 0.3 + 10);
      return [
        close(
          'Strips: T in the top layer (kN/m)',
          (1.7 - (0.5 * 0.3) / 6) * top * SPACING,
          rowsOf(strips, 'tensions')[0].tension,
        ),
        close(
          'Strips: strength after corrosion (kN/m)',
          (450e3 * 0.048 * 0.002) / 0.5,
          checkIn(strips, 'rupture').resistance,
        ),
        close(
          'Strips: pull-out of the top layer (kN/m)',
          0.2 * (4.5 - 1.8) * 19 * 0.3 * tan(34),
          rowsOf(strips, 'anchorages')[0].pullOut,
        ),
        close(
          'Wrap under 60 kPa: return needed (m)',
          (1.5 * KA * (5.7 + 60) * SPACING) / (4 * 5.7 * tan(28)),
          checkIn(wrapped, 'wrap').effect,
        ),
        close(
          'Top block: utilisation in sliding',
          (1.5 * top * 0.3) / (20 * 0.3 * 0.3 * tan(35)),
          checkIn(blocks, 'block-sliding').utilisation,
        ),
        close(
          'Top block: utilisation in toppling',
          (2 * top * 0.3 * 0.15) / (20 * 0.3 * 0.3 * 0.15),
          checkIn(blocks, 'block-toppling').utilisation,
        ),
        close(
          'BS 8006: utilisation in sliding',
          (1.3 * 1.5 * 128) / (513 * tan(28)),
          checkIn(british, 'sliding').utilisation,
        ),
        close(
          'BS 8006: utilisation in rupture',
          (1.1 * 1.5 * 20.07) / 30,
          checkIn(british, 'rupture').utilisation,
        ),
      ];
    },
  },
];
