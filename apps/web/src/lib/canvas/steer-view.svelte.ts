import { type Box, boxOf, type Viewport } from '@berm/drawing';
import { entityOf } from '@berm/fields';
import { untrack } from 'svelte';
import { placeOf } from './place-of.ts';
import type { Sheet } from './sheet.svelte.ts';

/** Moves the view for reasons other than the user's own hand, and tells colleagues where it is. Call it from a component. */
export function steerView(sheet: Sheet): void {
  const { editor, camera } = sheet;

  const structure = $derived(sheet.built.length > 0 && editor.analysisId);
  $effect.pre(() => {
    void [editor.sectionId, structure];
    untrack(() => sheet.fit());
  });

  $effect(() => {
    const place = editor.placeRequest;
    untrack(() => {
      const at = place && placeOf(sheet, place);
      if (at && !sheet.view.shows(at)) sheet.look({ centre: at, scale: sheet.view.scale });
    });
  });

  // Pasted coordinates can land far from the view, or at another scale. A view that held the whole section keeps it.
  const regions = $derived(entityOf(editor.project.sections, editor.sectionId ?? '')?.regions ?? {});
  let extent: Box | undefined;
  $effect(() => {
    const before = extent;
    const box = boxOf(Object.values(regions).flatMap(({ polygon }) => polygon));
    extent = box && box.right > box.left ? box : undefined;
    untrack(() => {
      const { view } = sheet;
      if (!extent || view.width === 0 || editor.following !== undefined) return;
      if ((!before || isWellShown(before, view)) && !isWellShown(extent, view)) sheet.fit();
    });
  });

  const leaderView = $derived(
    editor.presence.visitors.find(({ clientId }) => clientId === editor.following)?.view,
  );
  $effect(() => {
    void editor.sectionId;
    if (leaderView) camera.match(leaderView.centre, leaderView.width, leaderView.height);
  });

  // Two people who followed each other's views, in windows of different shapes, would zoom out for ever.
  $effect(() => {
    const { centre, scale, width, height } = sheet.view;
    if (editor.following !== undefined || width === 0) return;
    editor.presence.publish({ view: { centre, width: width / scale, height: height / scale } });
  });
}

function isWellShown({ left, right, bottom, top }: Box, view: Viewport): boolean {
  const share = Math.max(
    ((right - left) * view.scale) / view.width,
    ((top - bottom) * view.scale) / view.height,
  );
  return share > 0.2 && view.shows([left, bottom]) && view.shows([right, top]);
}
