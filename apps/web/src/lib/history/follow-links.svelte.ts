import { replaceState } from '$app/navigation';
import { resolve } from '$app/paths';
import { page } from '$app/state';
import { toasts } from '$lib/ui/toasts.svelte.ts';
import { untrack } from 'svelte';
import type { Desk } from './desk.svelte.ts';

/** Browsers limit how often a page may change its address. */
const ADDRESS_DELAY_MS = 150;

/**
 * Opens what a link asks for (`?at=SEQ`, `?revision=ID` or `?thread=ID`), and keeps the address at the state shown,
 * so that it can be shared. Call it while a component is being made.
 */
export function followLinks(desk: Desk): void {
  const { past, record, projectId } = desk.editor;
  let awaitedRevision = $state<string>();

  $effect(() => {
    const query = page.url.searchParams;
    untrack(() => {
      const [at, revision, thread] = [query.get('at'), query.get('revision'), query.get('thread')];
      awaitedRevision = revision ?? undefined;
      if (at !== null && /^[1-9]\d{0,8}$/.test(at)) past.show({ seq: Number(at) });
      if (thread !== null) desk.open('comments', thread);
    });
  });

  $effect(() => {
    if (awaitedRevision === undefined || !record.hasRevisions) return;
    const revision = record.revisions.find(({ id }) => id === awaitedRevision);
    awaitedRevision = undefined;
    untrack(() => {
      if (!revision) return toasts.show('This project has no such revision.', { tone: 'error' });
      past.show({ seq: revision.seq, revisionId: revision.id });
      desk.open('revisions', revision.id);
    });
  });

  $effect(() => {
    if (awaitedRevision !== undefined) return;
    const { seq, revisionId } = past.wanted ?? {};
    const query = revisionId ? `?revision=${encodeURIComponent(revisionId)}` : seq ? `?at=${seq}` : '';
    const timer = setTimeout(() => {
      if (location.search !== query)
        replaceState(resolve(`/projects/${projectId}${query}` as '/'), page.state);
    }, ADDRESS_DELAY_MS);
    return () => clearTimeout(timer);
  });
}
