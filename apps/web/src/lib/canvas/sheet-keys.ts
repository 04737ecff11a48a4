import type { ToolName } from '$lib/live/editor.ts';
import { deleteEntity } from '$lib/outline/entity-items.ts';
import type { Point } from '@berm/drawing';
import { deleteVertex, dragEdits, tidyPoint } from '@berm/editing';
import { valueAt } from '@berm/fields';
import { keepStraight } from './keep-straight.svelte.ts';
import type { PointerControl } from './pointer-control.ts';
import type { Sheet } from './sheet.svelte.ts';
import type { Sketch } from './tools/sketch.svelte.ts';
import { TOOLS } from './tools/tools.ts';

export const ZOOM_STEP = 1.4;
const PAN_PX = 60;
const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Whether a key pressed here belongs to a field, a menu or a dialog. */
export function isTyping({ target }: KeyboardEvent): boolean {
  const selector = 'input, textarea, select, [contenteditable], [role=menu], [role=dialog], [role=listbox]';
  return target instanceof Element && target.closest(selector) !== null;
}

/** The drawing's keyboard. Each handler says whether it took the key. */
export class SheetKeys {
  readonly #sheet: Sheet;
  readonly #sketch: Sketch;
  readonly #pointer: PointerControl;

  constructor(sheet: Sheet, sketch: Sketch, pointer: PointerControl) {
    this.#sheet = sheet;
    this.#sketch = sketch;
    this.#pointer = pointer;
  }

  /** Keys that work wherever the focus is, short of a field. */
  anywhere({ key }: KeyboardEvent): boolean {
    const sheet = this.#sheet;
    const tool = Object.entries(TOOLS).find(([, { key: shortcut }]) => shortcut === key.toUpperCase());
    if (tool) sheet.editor.startTool(tool[0] as ToolName);
    else if (key.toUpperCase() === 'F') sheet.look('fit');
    else if (key === '+' || key === '=') sheet.look(sheet.view.zoomed(ZOOM_STEP));
    else if (key === '-') sheet.look(sheet.view.zoomed(1 / ZOOM_STEP));
    else if (key === 'Escape') this.#escape();
    else return false;
    return true;
  }

  /** Keys that work while the drawing has the focus. */
  onSheet({ key, shiftKey }: KeyboardEvent): boolean {
    const arrow = ARROWS[key];
    if (arrow) this.#nudge(arrow, shiftKey ? 10 : 1);
    else if (key === ' ') this.#pointer.isSpaceHeld = true;
    else if (key === 'Enter') this.#sketch.finish();
    else if (key === 'Delete' || key === 'Backspace') this.#delete();
    else if (key === ',' || key === '.') this.#step(key === '.' ? 1 : -1);
    else return false;
    return true;
  }

  #escape(): void {
    const { editor } = this.#sheet;
    if (editor.drag) this.#pointer.cancel();
    else if (this.#sketch.isActive) editor.startTool('select');
    else if (editor.following !== undefined) editor.following = undefined;
    else if (editor.pickedBody) editor.pickedBody = undefined;
    else editor.select(editor.selectedPoint ? editor.selection : []);
  }

  #nudge([dx, dy]: Point, steps: number): void {
    const sheet = this.#sheet;
    const { editor, selected } = sheet;
    const vertex = this.#vertex;
    const from = vertex ?? (selected?.shift && selected.outline[0]);
    if (!selected || !from || !editor.canEdit)
      return sheet.look(sheet.view.panned(-dx * PAN_PX, dy * PAN_PX));
    const length = sheet.snapStep * steps;
    const to = tidyPoint([from[0] + dx * length, from[1] + dy * length]);
    sheet.attempt(() =>
      dragEdits(editor.project, {
        path: selected.path,
        handle: vertex ? 'vertex' : 'whole',
        from,
        to,
        straight: keepStraight.isOn,
      }),
    );
  }

  #delete(): void {
    const sheet = this.#sheet;
    const { editor, selected } = sheet;
    if (this.#sketch.isActive) return this.#sketch.takeBack();
    if (!selected || !editor.canEdit) return;
    const vertex = this.#vertex;
    if (vertex) {
      if (sheet.attempt(() => deleteVertex(editor.project, selected.path, vertex)))
        editor.select(selected.path);
    } else if (selected.path[0] === 'sections') deleteEntity(editor, selected.path);
  }

  /** Goes to the next vertex of the selected line, or else to the next slice. */
  #step(way: 1 | -1): void {
    const { editor, selected, bodies } = this.#sheet;
    const next = (index: number | undefined, count: number): number =>
      index === undefined ? 0 : (index + way + count) % count;
    if (selected?.listPath && !editor.pickedBody) {
      const index = editor.selectedPoint?.at(-1) as number | undefined;
      editor.show({ path: [...selected.listPath, next(index, selected.outline.length)] });
    } else if (bodies) {
      editor.pickedBody = {
        figureId: bodies.id,
        index: next(editor.pickedBody?.index, bodies.bodies.length),
      };
    }
  }

  get #vertex(): Point | undefined {
    const { project, selectedPoint } = this.#sheet.editor;
    return selectedPoint && (valueAt(project, selectedPoint) as Point | undefined);
  }
}
