<script lang="ts">
  import type { Refusal } from '$lib/live/editor.ts';
  import type { LiveEditor } from '$lib/live/live-editor.svelte.ts';
  import { copyText } from '$lib/ui/copy-text.ts';
  import { formatPath } from '@berm/fields';
  import { formatFieldError } from '@berm/project';
  import Banner from './Banner.svelte';
  import { describeEdit } from './describe-edit.ts';

  const MOST_LISTED = 200;

  const { editor, refusal }: { editor: LiveEditor; refusal: Refusal } = $props();

  const count = $derived(refusal.edits.length);

  /** All at once if possible, since one value may need another; otherwise each that can stand alone. */
  function restore(): void {
    const { id, edits } = refusal;
    const [fault] = editor.edit(edits);
    const left = fault ? edits.filter((edit) => editor.edit([edit]).length > 0) : [];
    editor.connection.reviseRefusal(
      id,
      left,
      fault && `They no longer fit the model: ${formatFieldError(fault)}`,
    );
  }

  function copy(): void {
    const lines = refusal.edits.map(
      ({ path, value }) => `${formatPath(path)}\t${JSON.stringify(value) ?? 'deleted'}`,
    );
    void copyText(lines.join('\n'), 'Copied the changes.');
  }
</script>

<Banner>
  <p>
    <strong>{count === 1 ? 'One of your changes was' : `${count} of your changes were`} not saved.</strong>
    {refusal.reason}
  </p>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <ul tabindex="0" aria-label="Changes that were not saved">
    {#each refusal.edits.slice(0, MOST_LISTED) as edit, index (index)}
      {@const { place, value } = describeEdit(editor.file, edit)}
      <li>{place}: <strong>{value}</strong></li>
    {/each}
  </ul>
  {#snippet actions()}
    {#if editor.canEdit}<button class="button primary" onclick={restore}>Apply again</button>{/if}
    <button class="button" onclick={copy}>Copy</button>
    <button class="button" onclick={() => editor.connection.reviseRefusal(refusal.id, [])}>Discard</button>
  {/snippet}
</Banner>

<style>
  ul {
    max-height: 76px;
    margin: 2px 0 0;
    padding: 0;
    overflow-y: auto;
    font-size: var(--text-sm);
    list-style: none;
  }
  strong {
    font-weight: 600;
  }
</style>
