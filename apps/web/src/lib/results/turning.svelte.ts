import type { Solid } from '@berm/drawing';
import { clamp } from '@berm/numerics';

const DEGREES_PER_PIXEL = 0.5;
const KEY_STEP = 10;
const KEYS: Readonly<Record<string, readonly [right: number, down: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** How far someone has turned a solid from its first view, by dragging it or with the arrow keys. */
export class Turning {
  #bearing = $state(0);
  #elevation = $state(0);
  #held: readonly [number, number] | undefined;
  readonly #first: () => Solid['view'];

  constructor(first: () => Solid['view']) {
    this.#first = first;
  }

  get view(): Solid['view'] {
    const { bearing, elevation } = this.#first();
    return {
      bearing: (((bearing + this.#bearing) % 360) + 360) % 360,
      elevation: elevation + this.#elevation,
    };
  }

  readonly reset = (): void => {
    this.#bearing = this.#elevation = 0;
  };

  readonly handlers = {
    onpointerdown: (event: PointerEvent & { currentTarget: HTMLElement }): void => {
      event.currentTarget.setPointerCapture(event.pointerId);
      this.#held = [event.clientX, event.clientY];
    },
    onpointermove: ({ clientX, clientY }: PointerEvent): void => {
      if (!this.#held) return;
      this.#turn(
        (clientX - this.#held[0]) * DEGREES_PER_PIXEL,
        (clientY - this.#held[1]) * DEGREES_PER_PIXEL,
      );
      this.#held = [clientX, clientY];
    },
    onlostpointercapture: (): void => (this.#held = undefined),
    onkeydown: (event: KeyboardEvent): void => {
      const step = Object.hasOwn(KEYS, event.key) ? KEYS[event.key] : undefined;
      if (!step && event.key !== 'Home') return;
      event.preventDefault();
      if (step) this.#turn(KEY_STEP * step[0], KEY_STEP * step[1]);
      else this.reset();
    },
  };

  /** The near side of the body follows the hand. */
  #turn(right: number, down: number): void {
    const { elevation } = this.#first();
    this.#bearing += right;
    this.#elevation = clamp(this.#elevation + down, -90 - elevation, 90 - elevation);
  }
}
