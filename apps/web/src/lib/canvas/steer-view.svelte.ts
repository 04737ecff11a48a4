import { untrack } from 'svelte';
import { placeOf } from './place-of.ts';
import type { Sheet } from './sheet.svelte.ts';

/** Moves the view for reasons other than the user's own hand, and tells colleagues where it is. Call it from a component. */
export function steerView(sheet: Sheet): void {
  const { editor, camera } = sheet;

  $effect.pre(() => {
    void editor.sectionId;
    untrack(() => sheet.fit());
  });

  $effect(() => {
    const place = editor.placeRequest;
    untrack(() => {
      const at = place && placeOf(sheet, place);
      if (at && !sheet.view.shows(at)) sheet.look({ centre: at, scale: sheet.view.scale });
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
