import { error, type Message, warning } from '@berm/analysis';
import { sortedEntries } from '@berm/fields';
import {
  checkCurve,
  type CyclicSoil,
  type Ground,
  groundLevel,
  isUndrainedLaw,
  type SoilProbe,
} from '@berm/ground';
import type { Slices } from '../engine/slices.ts';
import type { CyclicShaking } from '../schema/seismic-schema.ts';
import type { SlopeDefinition } from '../schema/slope-schema.ts';
import {
  clayPressureRatio,
  equivalentCycles,
  liquefyingCycles,
  peakShear,
  sandPressureRatio,
  strainUnder,
  strengthLeft,
  thresholdStrain,
  UNIFORM_SHARE,
} from './cyclic-soil.ts';

/** What shaking did to one base. A figure that does not apply to its soil is NaN. */
export interface ShakenBase {
  readonly slice: number;
  readonly peakShear: number;
  readonly meanStress: number;
  readonly strain: number;
  readonly pressureRatio: number;
  readonly excessPressure: number;
  readonly strengthLeft: number;
}

/** Raises the pore pressure on saturated bases, and lowers the strength of undrained ones. */
export class CyclicEffects {
  readonly cycles: number;
  bases: ShakenBase[] = [];

  readonly #peak: number;
  readonly #probe: SoilProbe;
  readonly #frictionFactor: number;
  /** For clay, the strain under a stress. For sand, the cycles that liquefy it at a stress ratio. */
  readonly #curves: (((stress: number) => number) | undefined)[];

  constructor(shaking: CyclicShaking, probe: SoilProbe, frictionFactor: number) {
    this.cycles = equivalentCycles(shaking);
    this.#peak = shaking.peakAcceleration;
    this.#probe = probe;
    this.#frictionFactor = frictionFactor;
    this.#curves = probe.section.materials.map(({ cyclic, unitWeight, saturatedUnitWeight = unitWeight }) => {
      if (!cyclic) return undefined;
      return cyclic.model === 'clay'
        ? strainUnder(cyclic, saturatedUnitWeight)
        : liquefyingCycles(cyclic.liquefaction);
    });
  }

  applyTo(slices: Slices): void {
    const probe = this.#probe;
    const { section } = probe;
    this.bases = [];
    for (let slice = 0; slice < slices.count; slice++) {
      const material = slices.materialOf(slice, section);
      const { cyclic, strength } = section.materials[material]!;
      const isTotal = isUndrainedLaw(strength);
      if (!cyclic || !(isTotal || slices.porePressure[slice]! > 0)) continue;
      const [cell, x, y] = [slices.cell[slice]!, slices.baseX(slice), slices.baseY(slice)];
      probe.moveTo(cell, x, y, slices.slope[slice]!, material);
      const shear = peakShear(
        this.#peak,
        probe.soilStress,
        groundLevel(section, section.cells.strip[cell]!, x) - y,
      );
      const curve = this.#curves[material]!;
      const unused = {
        slice,
        peakShear: shear,
        meanStress: NaN,
        strain: NaN,
        pressureRatio: NaN,
        excessPressure: NaN,
        strengthLeft: NaN,
      };
      if (isTotal && cyclic.model === 'clay') {
        const strain = curve(UNIFORM_SHARE * shear);
        const left = strengthLeft(cyclic, strain, this.cycles);
        slices.cohesion[slice]! *= left;
        this.bases.push({ ...unused, strain, strengthLeft: left });
        continue;
      }
      const vertical = Math.max(
        0,
        probe.base.verticalStress + probe.porePressure - slices.porePressure[slice]!,
      );
      const meanStress =
        (vertical * (1 + 2 * atRest(slices.friction[slice]! * this.#frictionFactor, cyclic))) / 3;
      const strain = cyclic.model === 'clay' ? curve(shear) : NaN;
      const pressureRatio =
        cyclic.model === 'clay'
          ? clayPressureRatio(strain, thresholdStrain(cyclic))
          : sandPressureRatio(
              this.cycles / curve((UNIFORM_SHARE * shear) / Math.max(meanStress, 1e-6)),
              cyclic.relativeDensity,
            );
      // Soil that has liquefied carries none of the weight above it, not just none of its mean stress.
      const excessPressure = pressureRatio < 1 ? pressureRatio * meanStress : Math.max(vertical, meanStress);
      slices.porePressure[slice]! += excessPressure;
      this.bases.push({ ...unused, meanStress, strain, pressureRatio, excessPressure });
    }
  }
}

/** K0 = (1 − sin φ′)·√OCR. */
function atRest(friction: number, soil: CyclicSoil): number {
  return (
    (1 - friction / Math.hypot(1, friction)) * Math.sqrt(soil.model === 'clay' ? soil.overconsolidation : 1)
  );
}

export function diagnoseCyclic(ground: Ground, { seismic }: SlopeDefinition): Message[] {
  if (!seismic?.cyclic) return [];
  const lacksInertia =
    seismic.cyclic.when === 'during' && seismic.kh === 0 && !seismic.site && !seismic.findYield;
  const text =
    'The slope is checked during the shaking, but kh is 0, so it has no inertia. Give kh or a site.';
  return [...(lacksInertia ? [warning('shaking-without-inertia', text)] : []), ...diagnoseSoils(ground)];
}

function diagnoseSoils({ materials }: Ground): Message[] {
  const weakening = sortedEntries(materials).filter(([, { cyclic }]) => cyclic);
  if (weakening.length === 0) {
    const text =
      'No soil of the section says how it weakens in an earthquake, so the cyclic effects change nothing.';
    return [warning('no-cyclic-soil', text)];
  }
  return weakening.flatMap(([id, { cyclic, strength }]) => {
    const path = ['materials', id, 'cyclic'];
    if (cyclic!.model === 'sand' && isUndrainedLaw(strength))
      return [
        error(
          'cyclic-sand-undrained',
          `"${id}" weakens as a sand, which needs a strength in effective stress.`,
          { path },
        ),
      ];
    const rows =
      cyclic!.model === 'sand'
        ? cyclic!.liquefaction
        : 'curve' in cyclic!.shearModulus && cyclic!.shearModulus.curve;
    if (!rows) return [];
    const subject = `The curve of ${cyclic!.model === 'sand' ? 'cycles to liquefaction' : 'modulus reduction'} of "${id}"`;
    const faults = checkCurve(rows, 1, subject, path);
    const wrong = rows.findIndex(
      ([, value], row) => value! <= 0 || value! > (rows[row - 1]?.[1] ?? Infinity),
    );
    return faults.length > 0 || wrong < 0
      ? faults
      : [
          error('bad-curve', `${subject} must stay above 0 and never rise; row ${wrong + 1} does not.`, {
            path,
          }),
        ];
  });
}
