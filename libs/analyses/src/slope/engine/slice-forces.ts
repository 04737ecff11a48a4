import type { SideForces, SliceMethod, Solution } from '../methods/slice-method.ts';
import type { Slices } from './slices.ts';

/** The total forces on every side and base of solved slices, in kN per metre run. */
export class SliceForces {
  sides: SideForces = { normal: new Float64Array(0), shear: new Float64Array(0) };
  normal: Float64Array = new Float64Array(0);
  shear: Float64Array = new Float64Array(0);

  find(slices: Slices, method: SliceMethod, solution: Solution): void {
    if (this.normal.length < slices.x.length) {
      this.sides = { normal: slices.fit(this.sides.normal), shear: slices.fit(this.sides.shear) };
      this.normal = slices.fit(this.normal);
      this.shear = slices.fit(this.shear);
    }
    const { sides } = this;
    const { loads, passive } = slices;
    const k = 1 / solution.equilibriumFactor;
    method.sideForces(slices, solution, sides);
    for (let i = 0; i < slices.count; i++) {
      const s = slices.slope[i]!;
      const secant = Math.sqrt(1 + s * s);
      const down = loads.vertical[i]! + k * passive.vertical[i]! + sides.shear[i + 1]! - sides.shear[i]!;
      const across =
        loads.horizontal[i]! + k * passive.horizontal[i]! + sides.normal[i]! - sides.normal[i + 1]!;
      this.normal[i] = (down + across * s) / secant;
      this.shear[i] = (down * s - across) / secant;
    }
  }

  effectiveStress(slices: Slices, slice: number): number {
    const length = slices.width[slice]! * Math.sqrt(1 + slices.slope[slice]! ** 2);
    return this.normal[slice]! / length - slices.porePressure[slice]!;
  }
}
