<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { IMPORTED_TYPES } from '$lib/exchange/imported-types.ts';
  import { api } from '$lib/api/api.ts';
  import { messageOf } from '$lib/api/request.ts';
  import Dialog from '$lib/ui/Dialog.svelte';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { startProject } from './start-project.ts';

  import { readProjectFile } from './read-project-file.ts';

  let input = $state<HTMLInputElement>();
  let importing = $state.raw<File>();
  let failure = $state.raw<{ name: string; lines: string[] }>();

  async function open(chosen: File | undefined): Promise<void> {
    if (!chosen) return;
    failure = undefined;
    try {
      if (await isArchive(chosen))
        return await goto(resolve('/projects/[id]', { id: await api.importArchive(chosen) }));
      if (await isJson(chosen)) await startProject(await readProjectFile(chosen));
      else importing = chosen;
    } catch (fault) {
      failure = { name: chosen.name, lines: messageOf(fault).split('\n') };
    }
  }

  async function isJson(file: File): Promise<boolean> {
    return /\.json\w?$/i.test(file.name) || /^[^\w"]*\{/.test(await startOf(file));
  }

  async function isArchive(file: File): Promise<boolean> {
    return /"berm"\s*:\s*"archive"/.test(await startOf(file));
  }

  /** The bytes of UTF-16 hold the same letters, with zeros between. */
  async function startOf(file: File): Promise<string> {
    return (await file.slice(0, 100).text()).replaceAll('\0', '');
  }

  function choose({ currentTarget }: Event & { currentTarget: HTMLInputElement }): void {
    void open(currentTarget.files?.[0]);
    // So that the same file, once mended, can be chosen again.
    currentTarget.value = '';
  }

  function drop(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') void open(event.dataTransfer.files[0]);
  }
</script>

<svelte:window ondragover={drop} ondrop={drop} />

<button
  class="button"
  title="A project file, an archive with its history, a DXF or a table of points. Or drop one on this page"
  onclick={() => input?.click()}
>
  <FolderOpen size={14} />Open a file
</button>
<input type="file" accept=".json,.jsonl,{IMPORTED_TYPES}" hidden bind:this={input} onchange={choose} />

{#if importing}
  {#await import('$lib/exchange/ImportDialog.svelte') then { default: ImportDialog }}
    {#key importing}
      <ImportDialog
        source={importing}
        onconfirm={({ file }) => startProject(file)}
        onclose={() => (importing = undefined)}
      />
    {/key}
  {/await}
{/if}

{#if failure}
  <Dialog
    bind:open={() => true, () => (failure = undefined)}
    title="{failure.name} could not be opened"
    description="No project was created. Mend the file and open it again."
    size="wide"
  >
    <ul>
      {#each failure.lines as line, index (index)}<li>{line}</li>{/each}
    </ul>
    {#snippet footer()}
      <button class="button" onclick={() => input?.click()}>Choose a file</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  ul {
    display: grid;
    gap: var(--space-1);
    margin: 0;
    padding: var(--space-3) var(--space-3) var(--space-3) var(--space-6);
    border-radius: var(--radius);
    background: var(--fail-soft);
    overflow-wrap: anywhere;
  }
</style>
