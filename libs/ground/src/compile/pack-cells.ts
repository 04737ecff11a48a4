import type { Line } from '../geometry/line.ts';
import type { Cells, Lines } from './compiled-section.ts';
import type { Cell } from './stack-cells.ts';

/** Lines gathered one at a time. A missing one is NaN. */
class LineList {
  readonly #atLeft: number[] = [];
  readonly #slope: number[] = [];

  add(line: Line | undefined): void {
    this.#atLeft.push(line ? line.y : NaN);
    this.#slope.push(line ? line.slope : NaN);
  }

  finish(): Lines {
    return { atLeft: new Float64Array(this.#atLeft), slope: new Float64Array(this.#slope) };
  }
}

export function packLines(lines: readonly (Line | undefined)[]): Lines {
  const list = new LineList();
  for (const line of lines) list.add(line);
  return list.finish();
}

/** Takes each cell's numbers as it is made, so that the objects of a large section need not all live at once. */
export class CellPacker {
  readonly #strip: number[] = [];
  readonly #material: number[] = [];
  readonly #submerged: number[] = [];
  readonly #usesHeadField: number[] = [];
  readonly #unitWeight: number[] = [];
  readonly #momentCurvature: number[] = [];
  readonly #poreGradient: number[] = [];
  readonly #top = new LineList();
  readonly #bottom = new LineList();
  readonly #layerTop = new LineList();
  readonly #waterLine = new LineList();
  readonly #stress = new LineList();
  readonly #moment = new LineList();
  readonly #pore = new LineList();

  get count(): number {
    return this.#strip.length;
  }

  add(strip: number, cell: Cell): void {
    this.#strip.push(strip);
    this.#material.push(cell.material);
    this.#submerged.push(Number(cell.submerged));
    this.#usesHeadField.push(Number(cell.usesHeadField));
    this.#unitWeight.push(cell.unitWeight);
    this.#momentCurvature.push(cell.moment.curvature);
    this.#poreGradient.push(cell.pore.gradient);
    this.#top.add(cell.top);
    this.#bottom.add(cell.bottom);
    this.#layerTop.add(cell.layerTop);
    this.#waterLine.add(cell.waterLine);
    this.#stress.add(cell.stress);
    this.#moment.add(cell.moment);
    this.#pore.add(cell.pore.line);
  }

  finish(): Cells {
    return {
      strip: new Int32Array(this.#strip),
      material: new Int32Array(this.#material),
      submerged: new Uint8Array(this.#submerged),
      usesHeadField: new Uint8Array(this.#usesHeadField),
      top: this.#top.finish(),
      bottom: this.#bottom.finish(),
      layerTop: this.#layerTop.finish(),
      waterLine: this.#waterLine.finish(),
      unitWeight: new Float64Array(this.#unitWeight),
      stress: this.#stress.finish(),
      moment: this.#moment.finish(),
      momentCurvature: new Float64Array(this.#momentCurvature),
      pore: this.#pore.finish(),
      poreGradient: new Float64Array(this.#poreGradient),
    };
  }
}
