<script lang="ts">
  import { getEditor } from '$lib/live/editor.ts';
  import { toasts } from '$lib/ui/toasts.svelte.ts';
  import { formatFieldError } from '@berm/project';
  import FileUp from '@lucide/svelte/icons/file-up';
  import type { Accepted } from './importer.svelte.ts';
  import { IMPORTED_TYPES } from './imported-types.ts';

  const editor = getEditor();
  let input = $state<HTMLInputElement>();
  let source = $state.raw<File>();

  function choose({ currentTarget }: Event & { currentTarget: HTMLInputElement }): void {
    source = currentTarget.files?.[0];
    // So that the same file, once mended, can be chosen again.
    currentTarget.value = '';
  }

  function drop(event: DragEvent): void {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') source = event.dataTransfer.files[0];
  }

  async function apply({ edits, sectionId }: Accepted): Promise<void> {
    const [fault] = editor.edit(edits);
    if (fault) throw new Error(formatFieldError(fault));
    const analysis = edits.find(({ path }) => path[0] === 'analyses');
    if (sectionId !== undefined) editor.show({ path: ['sections', sectionId] });
    else if (analysis) editor.select(analysis.path.slice(0, 2));
    toasts.show(`Imported ${source?.name}. Undo takes it all back.`);
  }
</script>

<svelte:window ondragover={drop} ondrop={drop} />

<button
  class="icon-button"
  aria-label="Import a file"
  title="Import a DXF, or a table of points, soils, logs or joints. Or drop one here"
  onclick={() => input?.click()}
>
  <FileUp size={16} />
</button>
<input type="file" data-import accept={IMPORTED_TYPES} hidden bind:this={input} onchange={choose} />

{#if source}
  {#await import('./ImportDialog.svelte') then { default: ImportDialog }}
    {#key source}
      <ImportDialog {source} into={editor.file} onconfirm={apply} onclose={() => (source = undefined)} />
    {/key}
  {/await}
{/if}
