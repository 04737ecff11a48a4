import { type Box, type Point, Viewport } from '@berm/drawing';

/** Room for the axes, the legend and the loads above the ground. */
const MARGINS = { left: 76, right: 40, top: 96, bottom: 68 };
const NO_MARGINS = { left: 0, right: 0, top: 0, bottom: 0 };

type Aim =
  { readonly box: Box; readonly isExact: boolean } | { readonly centre: Point; readonly scale: number };

/** Which part of the section is in view. A fitted view stays fitted as the window changes size, until it is moved. */
export class Camera {
  width = $state(0);
  height = $state(0);
  #aim = $state.raw<Aim>({ centre: [0, 0], scale: 1 });

  readonly view: Viewport = $derived.by(() => {
    const aim = this.#aim;
    if (!('box' in aim)) return new Viewport(aim.centre, aim.scale, this.width, this.height);
    const fitted = Viewport.fitting(aim.box, this.width, this.height, aim.isExact ? NO_MARGINS : MARGINS);
    // Spare height goes above the section, where the centres of slip circles lie.
    return aim.isExact ? fitted : fitted.panned(0, this.height - MARGINS.bottom - fitted.y(aim.box.bottom));
  });

  fit(box: Box): void {
    this.#aim = { box, isExact: false };
  }

  /** Shows all that a colleague's window shows, whatever the shape of this one. */
  match([x, y]: Point, width: number, height: number): void {
    const box = { left: x - width / 2, right: x + width / 2, bottom: y - height / 2, top: y + height / 2 };
    this.#aim = { box, isExact: true };
  }

  moveTo({ centre, scale }: Pick<Viewport, 'centre' | 'scale'>): void {
    this.#aim = { centre, scale };
  }
}
