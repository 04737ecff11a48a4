<script lang="ts">
  import { historyApi } from '$lib/api/history-api.ts';
  import { Paged } from '$lib/api/paged.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import Byline from '$lib/ui/Byline.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { isRecord, type Path } from '@berm/fields';
  import { diff, isEqual } from '@berm/project';
  import type { FieldVersion } from '@berm/protocol';
  import { untrack } from 'svelte';
  import ChangeList from './ChangeList.svelte';
  import { describeValue, placeOf } from './describe-change.ts';
  import { getDesk } from './desk.svelte.ts';

  const VERSIONS_PER_PAGE = 20;

  /** Who set a field or an entity, and its earlier values, up to the state that is shown. */
  const { path, onclose }: { path: Path; onclose: () => void } = $props();

  const desk = getDesk();
  const { editor } = desk;
  const place = $derived(placeOf(editor.file, path));
  const [thread] = $derived(desk.threadsOn((anchor) => anchor.kind === 'path' && isEqual(anchor.path, path)));
  const story = new Paged<FieldVersion>(async (before = editor.pastSeq && editor.pastSeq + 1) => {
    if (path.length === 0) return { items: [], next: null };
    const { versions, next } = await historyApi.fieldHistory(
      editor.projectId,
      path,
      VERSIONS_PER_PAGE,
      before,
    );
    return { items: versions, next };
  });

  $effect(() => {
    void editor.record.version;
    untrack(() => void story.refresh());
  });

  function hasParts({ before, after }: FieldVersion): boolean {
    return [before, after].every(
      (value) => isRecord(value) || (Array.isArray(value) && Array.isArray(value[0])),
    );
  }

  function look(seq: number): void {
    editor.past.show({ seq });
    onclose();
  }
</script>

<Dialog
  bind:open={() => true, onclose}
  title={place.field ? `${place.subject}: ${place.field}` : place.subject}
  description="Who set it, newest first."
>
  {#if story.fault}<Alert>{story.fault}</Alert>{/if}
  <ol>
    {#each story.items as version (version.seq)}
      <li>
        <div class="value">
          {#if hasParts(version)}
            <ChangeList file={editor.file} changes={diff(version.before, version.after, path)} most={4} />
          {:else if place.field === ''}
            {version.after === null ? 'Deleted' : 'Added'}
          {:else}
            <strong>{describeValue(editor.file, path, version.after)}</strong>
          {/if}
        </div>
        <Byline stamp={version} />
        <button
          class="link"
          aria-label="See the model at event {version.seq}"
          onclick={() => look(version.seq)}
        >
          See
        </button>
      </li>
    {/each}
  </ol>
  {#if story.hasMore}
    <button class="link" onclick={() => story.more()}>Show earlier</button>
  {:else if path.length === 0}
    <button class="link" onclick={() => desk.open('history')}>
      The timeline has the history of the whole project.
    </button>
  {:else if story.value && story.items.length === 0}
    <p class="muted">Nobody has set it: it has always had its default.</p>
  {/if}
  {#snippet footer()}
    {#if thread}<button class="button" onclick={() => desk.open('comments', thread.id)}>
        Read the comments
      </button>{/if}
    {#if editor.may('reviewer')}
      <button class="button" onclick={() => desk.comment({ kind: 'path', path: [...path] })}>
        Comment on this
      </button>
    {/if}
    <button class="button primary" onclick={onclose}>Done</button>
  {/snippet}
</Dialog>

<style>
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    align-items: baseline;
    gap: var(--space-3);
    padding: 6px 0;
  }
  li + li {
    border-top: 1px solid var(--border);
  }
  .value {
    flex: 1;
    min-width: 40%;
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 500;
  }
</style>
