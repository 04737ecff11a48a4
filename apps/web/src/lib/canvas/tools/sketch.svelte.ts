import type { ToolOptions } from '$lib/live/editor.ts';
import type { Point } from '@berm/drawing';
import { meet } from '@berm/editing';
import { entityOf } from '@berm/fields';
import type { Sheet } from '../sheet.svelte.ts';
import { NEW_MATERIAL, type Outcome, type SupportKind, type Tool, type ToolSettings } from './tool.ts';
import { TOOLS } from './tools.ts';

const USUAL_INCLINATIONS: Readonly<Record<SupportKind, number>> = {
  anchor: 20,
  nail: 15,
  geosynthetic: 0,
  strip: 0,
  pile: 90,
};

/** The points placed so far with the current tool. Nothing reaches the document until it is finished. */
export class Sketch {
  points = $state.raw<readonly Point[]>([]);
  readonly settings = $state<ToolSettings>({
    material: NEW_MATERIAL,
    pressure: 20,
    force: 50,
    unitWeight: 20,
    supportKind: 'anchor',
    // A support holds nothing until someone says what it can hold.
    capacity: 0,
    count: 4,
    length: 10,
    inclination: USUAL_INCLINATIONS.anchor,
  });
  readonly #sheet: Sheet;

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
  }

  get tool(): Tool {
    return TOOLS[this.#sheet.editor.tool];
  }

  get isActive(): boolean {
    return this.tool.takes !== 0;
  }

  get isOpenEnded(): boolean {
    return typeof this.tool.takes === 'string';
  }

  get isComplete(): boolean {
    return this.points.length === this.tool.takes;
  }

  get canFinish(): boolean {
    return this.isOpenEnded && this.points.length >= (this.tool.takes === 'polygon' ? 3 : 2);
  }

  start({ material, supportKind }: ToolOptions): void {
    const { project, selection, tool } = this.#sheet.editor;
    this.points = [];
    if (supportKind) this.chooseSupport(supportKind);

    // A new layer or seam is usually of another soil than any so far; other tools take the one at hand.
    const selected = selection[0] === 'materials' ? String(selection[1]) : undefined;
    const regions = Object.values(this.#sheet.section?.regions ?? {});
    const unused = Object.keys(project.materials).find(
      (id) => !regions.some((region) => region.material === id),
    );
    const atHand =
      tool === 'split' || tool === 'weak-line' ? unused : (selected ?? Object.keys(project.materials)[0]);
    const wanted = material ?? atHand ?? NEW_MATERIAL;
    this.settings.material = entityOf(project.materials, wanted) ? wanted : NEW_MATERIAL;
  }

  chooseSupport(kind: SupportKind): void {
    this.settings.supportKind = kind;
    this.settings.inclination = USUAL_INCLINATIONS[kind];
  }

  add(point: Point): void {
    if (this.isComplete) this.points = [];
    const last = this.points.at(-1);
    if (last && meet(last, point)) return;
    if (this.tool.takes === 'polygon' && this.canFinish && meet(this.points[0]!, point)) return this.finish();
    this.points = [...this.points, point];
    if (this.isComplete) this.finish();
  }

  takeBack(): void {
    this.points = this.points.slice(0, -1);
  }

  /** A sketch that is refused stays, to be corrected. */
  finish(): void {
    const { editor, section, path: sectionPath } = this.#sheet;
    const { build } = this.tool;
    if (!build || !section || !(this.canFinish || this.isComplete)) return;

    const { file, project, analysisId } = editor;
    let outcome: Outcome | undefined;
    const isDone = this.#sheet.attempt(() => {
      const context = { file, project, section, sectionPath, analysisId, settings: this.settings };
      outcome = build(this.points, context);
      return outcome.edits;
    });
    if (isDone) {
      if (outcome?.select) editor.select(outcome.select);
      editor.startTool('select');
    } else if (this.isComplete) this.takeBack();
  }
}
