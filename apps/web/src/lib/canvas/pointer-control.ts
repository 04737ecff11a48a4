import { between, distance, nearestOnLine, type Point } from '@berm/drawing';
import { dragEdits, type Snap, tidyPoint } from '@berm/editing';
import { isEqual } from '@berm/project';
import { on } from 'svelte/events';
import { keepStraight } from './keep-straight.svelte.ts';
import { pick, type Target } from './pick.ts';
import type { Sheet } from './sheet.svelte.ts';
import type { Sketch } from './tools/sketch.svelte.ts';

/** A press that strays less than this is a click. */
const CLICK_SLACK_PX = 4;
const MOUSE_REACH_PX = 9;
const TOUCH_REACH_PX = 18;
const ZOOM_PER_WHEEL_PIXEL = 0.0015;
const PIXELS_PER_WHEEL_LINE = 16;
/** A water line moved sideways would no longer span the section. */
const MOVED_VERTICALLY = ['waterTable', 'piezometricLines', 'tensionCrack'];

interface Press {
  readonly pixel: Point;
  readonly point: Point;
  readonly target: Target | undefined;
  /** What it does once it moves. */
  readonly action: 'pan' | 'drag' | 'stroke';
  readonly canClick: boolean;
  hasMoved: boolean;
}

/** Turns the mouse, pen and fingers into pans, zooms, drags, picks and the points of a sketch. */
export class PointerControl {
  isSpaceHeld = false;
  readonly #sheet: Sheet;
  readonly #sketch: Sketch;
  readonly #pointers = new Map<number, Point>();
  #element!: HTMLElement;
  #bounds: DOMRect | undefined;
  #press: Press | undefined;

  constructor(sheet: Sheet, sketch: Sketch) {
    this.#sheet = sheet;
    this.#sketch = sketch;
  }

  attach = (element: HTMLElement): (() => void) => {
    this.#element = element;
    const stops = [
      on(element, 'pointerdown', (event) => this.#down(event)),
      on(element, 'pointermove', (event) => this.#move(event)),
      on(element, 'pointerup', (event) => this.#up(event)),
      on(element, 'pointercancel', () => this.cancel()),
      on(element, 'pointerleave', () => this.#leave()),
      on(element, 'dblclick', (event) => this.#doubleClick(event)),
      on(element, 'wheel', (event) => this.#wheel(event), { passive: false }),
    ];
    return () => stops.forEach((stop) => stop());
  };

  cancel(): void {
    this.#pointers.clear();
    this.#press = undefined;
    this.#sheet.editor.drag = undefined;
  }

  #down(event: PointerEvent): void {
    if (event.button > 1) return;
    const sheet = this.#sheet;
    const pixel = this.#pixelOf(event);
    this.#element.setPointerCapture(event.pointerId);
    this.#element.focus({ preventScroll: true, focusVisible: false });
    this.#pointers.set(event.pointerId, pixel);
    if (this.#pointers.size > 1) {
      this.#press = sheet.editor.drag = undefined;
      return;
    }

    const point = sheet.view.toWorld(pixel);
    const isTouch = event.pointerType === 'touch';
    const canClick = event.button === 0 && !this.isSpaceHeld;
    const target = this.#sketch.isActive
      ? undefined
      : pick(sheet, point, isTouch ? TOUCH_REACH_PX : MOUSE_REACH_PX);
    // A finger that means to pan must not move the model, so it drags only what is already selected.
    const canDrag = sheet.editor.canEdit && target?.hold && (!isTouch || target.part === sheet.selected);
    const canStroke = this.#sketch.tool.takes === 2 && this.#sketch.points.length !== 1 && !isTouch;
    const action = canClick && canDrag ? 'drag' : canClick && canStroke ? 'stroke' : 'pan';
    this.#press = { pixel, point, target, action, canClick, hasMoved: false };
  }

  #move(event: PointerEvent): void {
    const sheet = this.#sheet;
    const pixel = this.#pixelOf(event);
    const before = this.#pointers.get(event.pointerId);
    const press = this.#press;
    if (before && this.#pointers.size === 2) return this.#pinch(event.pointerId, before, pixel);

    const point = sheet.view.toWorld(pixel);
    sheet.editor.presence.publish({ cursor: tidyPoint(point) });
    if (!press || !before) {
      const { isActive } = this.#sketch;
      sheet.hover = isActive ? undefined : pick(sheet, point, MOUSE_REACH_PX);
      const held = sheet.hover?.hold?.handle === 'whole' ? undefined : sheet.hover?.hold?.from;
      sheet.cursor = isActive ? this.#sketchPoint(point, event) : { at: held ?? point, to: 'grid' };
      return;
    }

    if (!press.hasMoved) {
      if (distance(pixel, press.pixel) < CLICK_SLACK_PX) return;
      press.hasMoved = true;
      sheet.hover = undefined;
      if (press.action === 'drag') sheet.editor.select(press.target!.selects!);
      if (press.action === 'stroke') this.#sketch.add(this.#sketchPoint(press.point, event).at);
    }
    this.#pointers.set(event.pointerId, pixel);
    if (press.action === 'pan') sheet.look(sheet.view.panned(pixel[0] - before[0], pixel[1] - before[1]));
    else if (press.action === 'stroke') sheet.cursor = this.#sketchPoint(point, event);
    else this.#drag(press, point, event);
  }

  #drag({ target, point: start }: Press, point: Point, { altKey, shiftKey }: PointerEvent): void {
    const sheet = this.#sheet;
    const { path } = target!.part!;
    const { handle, from } = target!.hold!;
    let snap: Snap;
    if (handle === 'whole') {
      const step = altKey ? sheet.step(0.5) : sheet.snapStep;
      const moved = (axis: 0 | 1): number =>
        from[axis] + Math.round((point[axis] - start[axis]) / step) * step;
      const isVertical = MOVED_VERTICALLY.includes(String(path[2]));
      snap = { at: tidyPoint([isVertical ? from[0] : moved(0), moved(1)]), to: 'grid' };
    } else snap = sheet.snap(point, altKey, path);
    if (shiftKey) snap = squareTo(from, snap.at);

    sheet.cursor = handle === 'whole' ? { at: point, to: 'grid' } : snap;
    const drag = { path, handle, from, to: snap.at, straight: keepStraight.isOn };
    if (!isEqual(drag, sheet.editor.drag)) sheet.editor.drag = drag;
  }

  #up(event: PointerEvent): void {
    const sheet = this.#sheet;
    const press = this.#press;
    this.#pointers.delete(event.pointerId);
    this.#press = undefined;
    if (!press) return;

    const point = sheet.view.toWorld(this.#pixelOf(event));
    if (press.hasMoved && press.action === 'drag') sheet.report(sheet.editor.release());
    else if (press.hasMoved ? press.action === 'stroke' : press.canClick && this.#sketch.isActive) {
      this.#sketch.add(this.#sketchPoint(point, event).at);
    } else if (!press.hasMoved && press.canClick) this.#click(press.target);
  }

  /** A slice hides the region under it, which a second click selects. */
  #click(target: Target | undefined): void {
    const { editor, path } = this.#sheet;
    const body = isEqual(target?.body, editor.pickedBody) ? undefined : target?.body;
    editor.pickedBody = body;
    if (body) return;
    editor.select(
      target?.selects ?? (editor.analysisId === undefined ? path : ['analyses', editor.analysisId]),
    );
  }

  #doubleClick(event: MouseEvent): void {
    const sheet = this.#sheet;
    if (this.#sketch.isActive) return this.#sketch.finish();
    const point = sheet.view.toWorld(this.#pixelOf(event));
    const reach = MOUSE_REACH_PX / sheet.view.scale;
    if (!sheet.editor.canEdit || pick(sheet, point, MOUSE_REACH_PX)?.hold?.handle === 'vertex') return;

    for (const part of [sheet.selected, ...sheet.parts]) {
      const side = part?.listPath && nearestOnLine(point, part.outline, part.closed, reach);
      if (!part?.listPath || !side) continue;
      const snapped = sheet.snap(side.at, false);
      const at =
        snapped.to === 'edge' && nearestOnLine(snapped.at, part.outline, part.closed, 1e-5)
          ? snapped.at
          : tidyPoint(side.at);
      if (
        sheet.attempt(() =>
          dragEdits(sheet.editor.project, { path: part.path, handle: 'edge', from: at, to: at }),
        )
      ) {
        sheet.editor.select([
          ...part.listPath,
          sheet.partAt(part.path)!.outline.findIndex((vertex) => isEqual(vertex, at)),
        ]);
      }
      return;
    }
  }

  #wheel(event: WheelEvent): void {
    event.preventDefault();
    const { view } = this.#sheet;
    const pixels =
      event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    // A pinch on a touchpad arrives as small turns of the wheel with Ctrl held.
    const rate = ZOOM_PER_WHEEL_PIXEL * (event.ctrlKey && Math.abs(pixels) < 50 ? 6 : 1);
    this.#sheet.look(view.zoomed(Math.exp(-pixels * rate), this.#pixelOf(event)));
  }

  #pinch(pointerId: number, before: Point, now: Point): void {
    const other = [...this.#pointers].find(([id]) => id !== pointerId)![1];
    this.#pointers.set(pointerId, now);
    const [from, to] = [between(before, other), between(now, other)];
    const zoomed = this.#sheet.view.zoomed(
      (distance(now, other) || 1) / (distance(before, other) || 1),
      from,
    );
    this.#sheet.look(zoomed.panned(to[0] - from[0], to[1] - from[1]));
  }

  #leave(): void {
    this.#sheet.cursor = this.#sheet.hover = undefined;
    this.#sheet.editor.presence.publish({ cursor: undefined });
  }

  #sketchPoint(point: Point, { altKey, shiftKey }: PointerEvent): Snap {
    const sheet = this.#sheet;
    const { points, isComplete } = this.#sketch;
    const last = isComplete ? undefined : points.at(-1);
    const own = [points[0], last].find(
      (at) => at && !isComplete && distance(at, point) * sheet.view.scale < CLICK_SLACK_PX * 1.5,
    );
    if (own && !altKey) return { at: own, to: 'vertex' };
    const snap = sheet.snap(point, altKey || sheet.editor.tool === 'scale-image');
    return shiftKey && last ? squareTo(last, snap.at) : snap;
  }

  #pixelOf({ clientX, clientY }: MouseEvent): Point {
    // Asking forces a layout, which a drag cannot afford on every move.
    if (!this.#press || !this.#bounds) this.#bounds = this.#element.getBoundingClientRect();
    const { left, top } = this.#bounds;
    return [clientX - left, clientY - top];
  }
}

/** Level with `from`, or plumb with it, whichever is nearer. */
function squareTo(from: Point, [x, y]: Point): Snap {
  return { at: Math.abs(x - from[0]) > Math.abs(y - from[1]) ? [x, from[1]] : [from[0], y], to: 'grid' };
}
