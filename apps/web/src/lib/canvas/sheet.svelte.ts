import type { Run } from '$lib/live/editor.ts';
import type { LiveEditor } from '$lib/live/live-editor.svelte.ts';
import { toasts } from '$lib/ui/toasts.svelte.ts';
import { display } from '$lib/units/display.svelte.ts';
import { sectionOf, slipSurfaceOf, type Surface, worksFigures, worksOf } from '@berm/analyses';
import type { Message } from '@berm/analysis';
import {
  type Box,
  boxOf,
  distance,
  drawnOnMesh,
  type FreeBodyFigure,
  type OverlayFigure,
  type Point,
  type Profile,
  roundStep,
  sharingMesh,
  type Viewport,
} from '@berm/drawing';
import { type Edit, EditError, groundOf, type Part, sectionParts, type Snap, snapPoint } from '@berm/editing';
import { entityOf, type Path } from '@berm/fields';
import type { Section } from '@berm/ground';
import { type LabelledSection, type LoadGlyph, loadGlyphs } from '@berm/presentation';
import { type FieldError, formatFieldError, isEqual, type ProjectFile } from '@berm/project';
import type { UnitSystem } from '@berm/units';
import { Camera } from './camera.svelte.ts';
import { type Layer, LayerChoices, SNAP } from './layer-choices.svelte.ts';
import type { Target } from './pick.ts';
import { Stepper } from './stepper.svelte.ts';

const EMPTY_SHEET: Box = { left: 0, right: 60, bottom: 0, top: 25 };
const LEAST_SNAP_STEP_PX = 5;
const SNAP_REACH_PX = 8;

/** The drawing of the active section: what is on it, what is in view, and what the pointer is over. */
export class Sheet implements LabelledSection {
  readonly camera = new Camera();
  readonly layers = new LayerChoices();
  /** The pointer, after snapping. */
  cursor = $state.raw<Snap>();
  hover = $state.raw<Target>();
  readonly editor: LiveEditor;

  readonly section: Section | undefined;
  readonly ground: Profile;
  readonly parts: readonly Part[];
  readonly selected: Part | undefined;
  readonly loads: readonly LoadGlyph[];
  readonly surface: Surface | undefined;
  readonly run: Run | undefined;
  /** What the analysis builds, drawn from the model, so that it never lags or dims. */
  readonly built: readonly OverlayFigure[];
  readonly stepper: Stepper;
  /** Those, and the result's figures that lie in this section and in the stage that is chosen. */
  readonly figures: readonly (OverlayFigure | FreeBodyFigure)[];
  readonly overlays: readonly OverlayFigure[];
  /** A map of colours covers the soils. */
  readonly hasRaster: boolean;
  readonly bodies: FreeBodyFigure | undefined;
  readonly problems: readonly Message[];
  /** Of displacements and vectors, as a multiple of the size that their result gives them. */
  magnification = $state(1);

  constructor(editor: LiveEditor) {
    this.editor = editor;
    this.section = $derived(entityOf(editor.shown.sections, editor.sectionId ?? ''));
    this.ground = $derived(this.section ? groundOf(this.section) : []);
    this.parts = $derived(sectionParts(editor.shown, editor.sectionId ?? '', editor.analysisId));
    this.selected = $derived(this.partAt(editor.selection));
    this.loads = $derived(loadGlyphs(this.section?.loads ?? {}, this.ground, this.view, this.system));
    const analysis = $derived(entityOf(editor.shown.analyses, editor.analysisId ?? ''));
    const works = $derived(analysis && worksOf(analysis));
    this.surface = $derived(analysis && slipSurfaceOf(analysis)?.surface);
    this.built = $derived(
      works ? worksFigures(works, sectionOf(analysis)!).filter(({ shapes }) => shapes.length > 0) : [],
    );
    this.run = $derived(entityOf(editor.runs, editor.analysisId ?? ''));
    const result = $derived(this.run?.result);
    this.stepper = new Stepper(
      () => editor.analysisId,
      () => result?.figures ?? [],
    );
    this.figures = $derived(
      [
        ...this.built,
        ...sharingMesh(result?.figures ?? [])
          .filter(({ id }) => !this.built.some((own) => own.id === id))
          .filter((figure) => figure.kind !== 'overlay' || this.stepper.shows(figure)),
      ].flatMap((figure) => ('section' in figure && figure.section === editor.sectionId ? figure : [])),
    );
    const switchedOn = $derived(
      this.figures.flatMap((figure) =>
        figure.kind === 'overlay' && this.layers.isOn(layerOf(figure)) ? figure : [],
      ),
    );
    this.overlays = $derived(switchedOn.map((figure) => drawnOnMesh(figure, this.magnification)));
    this.hasRaster = $derived(this.overlays.some(({ shapes }) => shapes[0]?.shape === 'raster'));
    this.bodies = $derived(
      this.figures.flatMap((figure) =>
        figure.kind === 'free-bodies' && this.layers.isOn(layerOf(figure)) ? figure : [],
      )[0],
    );
    const isDragged = $derived(editor.shown !== editor.project && this.run?.preview === true);
    this.problems = $derived(
      // The diagnostics are of the saved model. During a drag, the preview says what is wrong.
      (isDragged ? (result?.messages ?? []).filter(({ at }) => at) : editor.diagnostics).filter(
        ({ path: [root, id] = [], severity }) => {
          const active = root === 'analyses' ? editor.analysisId : editor.sectionId;
          return severity !== 'info' && root !== 'materials' && id === active;
        },
      ),
    );
  }

  get view(): Viewport {
    return this.camera.view;
  }

  get file(): ProjectFile {
    return this.editor.file;
  }

  get system(): UnitSystem {
    return display.system;
  }

  get path(): Path {
    return ['sections', this.editor.sectionId ?? ''];
  }

  /** A round length in the display's units, in metres, that spans at least so many pixels. */
  step(pixels: number): number {
    return display.fromDisplay(roundStep(display.toDisplay(pixels / this.view.scale, 'length')), 'length');
  }

  get snapStep(): number {
    return this.step(this.layers.isOn(SNAP) ? LEAST_SNAP_STEP_PX : 0.5);
  }

  partAt(path: Path | undefined): Part | undefined {
    return this.parts.find((part) => isEqual(part.path, path));
  }

  /** Snaps to the model as it stands before any drag, leaving out the line at `except`. */
  snap(point: Point, isFree: boolean, except?: Path): Snap {
    if (isFree || !this.layers.isOn(SNAP)) return snapPoint(point, [], 0, this.step(0.5));
    const lines = sectionParts(this.editor.project, this.editor.sectionId ?? '').filter(
      ({ path, closed, listPath }) => closed || (listPath && !isEqual(path, except)),
    );
    return snapPoint(point, lines, SNAP_REACH_PX / this.view.scale, this.snapStep);
  }

  /** Takes in what the analysis builds, with the ground round it, or else the whole section. */
  fit(): void {
    const near = this.built.at(-1)?.focus;
    if (!near) return this.#fitSection();
    const height = near.top - near.bottom;
    this.camera.fit({
      ...near,
      left: near.left - height / 4,
      right: near.right + height / 4,
      bottom: near.bottom - height / 6,
    });
  }

  /** With those grips that are near it: the centre of a flat arc may be kilometres away. */
  #fitSection(): void {
    const outlines = this.parts.flatMap(({ outline }) => outline);
    const { left, right, bottom, top } = boxOf(outlines) ?? EMPTY_SHEET;
    const reach = Math.max(right - left, top - bottom);
    const grips = this.parts
      .flatMap((part) => part.grips.map(({ at }) => at))
      .filter(([x, y]) => outlines.length === 0 || distance([x, y], [(left + right) / 2, top]) <= reach);
    const box = boxOf([...outlines, ...grips]);
    this.camera.fit(box && box.right > box.left ? box : EMPTY_SHEET);
  }

  /** A move of one's own, which ends following a colleague. A second fit goes from a structure to its whole section. */
  look(view: Pick<Viewport, 'centre' | 'scale'> | 'fit'): void {
    this.editor.following = undefined;
    if (view !== 'fit') return this.camera.moveTo(view);
    const before = this.view;
    this.fit();
    if (before.scale === this.view.scale && isEqual(before.centre, this.view.centre)) this.#fitSection();
  }

  /** Makes the edits that `plan` gives, or says why they cannot be made. */
  attempt(plan: () => readonly Edit[]): boolean {
    try {
      return this.report(this.editor.edit(plan()));
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
      toasts.show(error.message, { tone: 'error' });
      return false;
    }
  }

  report([fault]: readonly FieldError[]): boolean {
    if (fault) toasts.show(formatFieldError({ ...fault, path: fault.path.slice(-1) }), { tone: 'error' });
    return !fault;
  }

  /** One map of colours on a mesh would hide another, so switching one on switches the others off. */
  toggleLayer(figure: OverlayFigure | FreeBodyFigure): void {
    const isMap = (each: typeof figure): boolean =>
      each.kind === 'overlay' && each.onMesh?.draw === 'colours';
    const others = isMap(figure) ? this.figures.filter((each) => each !== figure && isMap(each)) : [];
    for (const layer of others.map(layerOf)) if (this.layers.isOn(layer)) this.layers.toggle(layer);
    this.layers.toggle(layerOf(figure));
  }
}

export function layerOf(figure: OverlayFigure | FreeBodyFigure): Layer {
  const { id, title } = figure;
  return figure.kind === 'overlay'
    ? { id: figure.step?.layer ?? id, title, shown: figure.shown }
    : { id, title, shown: true };
}
