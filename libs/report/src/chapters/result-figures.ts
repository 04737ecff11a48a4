import { sectionOf } from '@berm/analyses';
import {
  type Box,
  boxOf,
  type OverlayFigure,
  overlaysIn,
  type Point,
  sharingMesh,
  stepsOf,
} from '@berm/drawing';
import { chartScene, detailScene, type Scene, type SectionFigure, sectionScene } from '@berm/exchange';
import { labelOf } from '@berm/presentation';
import type { Block } from '../document.ts';
import type { Context, Reported } from './context.ts';
import { FIGURE_HEIGHT } from './inputs.ts';

const CHART_HEIGHT = 230;
/** A wall is tall, but two views of it should share a page. A drawing of its bars may fill one. */
const CLOSE_HEIGHT = 400;
const DETAIL_HEIGHT = 660;

/** Each section with what the screen shows over it at first: close up where that is asked for, and then whole. */
export function mainFigures(context: Context, analysis: Reported): Block[] {
  if (isSectionless(context, analysis))
    return standalone(context, analysis)
      .slice(0, 1)
      .map((scene) => context.figure(scene));
  const shown = overlaysIn(overlaysOf(context, analysis)).filter((overlay) => overlay.shown);
  return [...new Set(shown.map(({ section }) => section))].flatMap((sectionId) => {
    const here = shown.filter(({ section }) => section === sectionId);
    const bodies = analysis.result.figures
      .filter((figure) => figure.kind === 'free-bodies')
      .find(({ section }) => section === sectionId);
    return [true, false].flatMap((isClose) => {
      const own = here.filter(({ backdrop, focus }) => !backdrop && (focus !== undefined) === isClose);
      if (own.length === 0) return [];
      const what = (isClose ? own : own.slice(0, 1))
        .map((overlay) => lowered(titleOf(overlay)))
        .join(' and ');
      const title = `${analysis.name}: ${what} in ${labelOf(context.project, ['sections', sectionId])}`;
      const overlays = [...own, ...here.filter(({ backdrop }) => backdrop)];
      return context.figure(sectionScene({ ...sheetOf(context, own), sectionId, title, overlays, bodies }));
    });
  });
}

export function furtherFigures(context: Context, analysis: Reported): Block[] {
  const overlays = overlaysOf(context, analysis);
  const titled = (title: string): string => `${analysis.name}: ${lowered(title)}`;
  const final = overlaysIn(overlays);
  const { stages, runs } = stepsOf(overlays);
  // Every stage of the first run is drawn, and the last stage of the others.
  const isFurther = (overlay: OverlayFigure): boolean =>
    final.includes(overlay)
      ? !overlay.shown
      : !overlay.backdrop &&
        overlay.step?.trial !== 'other' &&
        (overlay.step?.run === runs[0] || overlay.step?.stage === stages.at(-1)?.stage);
  const sections = overlays
    .filter(isFurther)
    .filter(
      ({ shapes, onMesh }) =>
        onMesh ?? !shapes.every((shape) => 'role' in shape && shape.role === 'rejected'),
    )
    .map((overlay) => {
      const shown = overlaysIn(overlays, overlay.step).filter(
        (each) => each.shown && each.section === overlay.section,
      );
      const backdrops = shown.filter(({ backdrop }) => backdrop);
      // One map of colours would hide another, and a second set of lines on a mesh would tangle with the first.
      const beside = overlay.onMesh ? shown.filter((each) => !each.onMesh) : shown.slice(0, 1);
      return sectionScene({
        ...sheetOf(context, [overlay]),
        sectionId: overlay.section,
        title: titled(titleOf(overlay)),
        overlays: [overlay, ...(backdrops.length > 0 ? backdrops : beside)],
      });
    });
  const isFirstShown = isSectionless(context, analysis) && context.request.chapters.includes('analyses');
  const others = standalone(context, analysis).slice(Number(isFirstShown));
  return [...sections, ...others].map((scene) => context.figure(scene));
}

function isSectionless({ project }: Context, { id }: Reported): boolean {
  return sectionOf(project.analyses[id]) === undefined;
}

function standalone({ figureWidth, request: { system } }: Context, { name, result }: Reported): Scene[] {
  return result.figures.flatMap((figure) => {
    const title = `${name}: ${lowered(figure.title)}`;
    if (figure.kind === 'detail')
      return detailScene(
        { ...figure, title },
        system,
        figureWidth,
        figure.isUnscaled ? CLOSE_HEIGHT : DETAIL_HEIGHT,
      );
    return figure.kind === 'chart' ? chartScene({ ...figure, title }, system, figureWidth, CHART_HEIGHT) : [];
  });
}

function titleOf({ title, step }: OverlayFigure): string {
  if (step?.trial) return `${title} (${step.title})`;
  if (step?.isDiagram) return `${title} (${step.run})`;
  return step ? `${title} (stage ${[step.stage, step.run].filter(Boolean).join('; ')})` : title;
}

function lowered(title: string): string {
  return title.charAt(0).toLowerCase() + title.slice(1);
}

function overlaysOf({ project }: Context, { result }: Reported): OverlayFigure[] {
  return sharingMesh(result.figures)
    .filter((figure) => figure.kind === 'overlay')
    .filter(({ section }) => Object.hasOwn(project.sections, section))
    .filter(({ shapes, onMesh, water }) => shapes.length > 0 || (onMesh ?? water));
}

function sheetOf(
  { project, request, figureWidth }: Context,
  overlays: readonly OverlayFigure[],
): Pick<SectionFigure, 'project' | 'system' | 'width' | 'mostHeight' | 'focus'> {
  const focus = boxOf(overlays.flatMap((overlay) => (overlay.focus ? cornersOf(overlay.focus) : [])));
  return {
    project,
    system: request.system,
    width: figureWidth,
    mostHeight: focus ? CLOSE_HEIGHT : FIGURE_HEIGHT,
    focus,
  };
}

function cornersOf({ left, right, bottom, top }: Box): Point[] {
  return [
    [left, bottom],
    [right, top],
  ];
}
