<script lang="ts">
  import { api } from '$lib/api/api.ts';
  import { messageOf } from '$lib/api/request.ts';
  import { announce } from '$lib/forms/fields/field-props.ts';
  import { getEditor } from '$lib/live/editor.ts';
  import { colourOf } from '$lib/names/colour-of.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import Swatch from '$lib/ui/Swatch.svelte';
  import { toasts } from '$lib/ui/toasts.svelte.ts';
  import { display } from '$lib/units/display.svelte.ts';
  import { randomId } from '@berm/document';
  import { entitiesAt, fieldAt, freeName, groupOf } from '@berm/presentation';
  import type { ProjectFile } from '@berm/project';
  import type { ProjectSummary } from '@berm/protocol';

  const { onclose }: { onclose: () => void } = $props();

  const editor = getEditor();
  let projects = $state.raw<ProjectSummary[]>();
  let sourceId = $state('');
  let source = $state.raw<ProjectFile>();
  let chosen = $state<string[]>([]);
  let fault = $state<string>();
  const materials = $derived(source ? entitiesAt(source, ['materials']) : []);

  api.projects().then((all) => {
    projects = all.filter(({ id }) => id !== editor.projectId);
    if (projects[0]) open(projects[0].id);
  }, fail);

  function fail(failure: unknown): void {
    fault = messageOf(failure);
  }

  function open(id: string): void {
    [sourceId, source, chosen, fault] = [id, undefined, [], undefined];
    api.model(id).then((file) => {
      if (id === sourceId) source = file;
    }, fail);
  }

  function describe(file: ProjectFile, id: string): string {
    const { strength, unitWeight } = file.materials![id]!;
    const model = groupOf(fieldAt(file, ['materials', id, 'strength'])!, strength)?.title;
    const detail =
      strength.model === 'mohr-coulomb'
        ? `c′ ${display.format(strength.cohesion, 'pressure')} · φ′ ${display.format(strength.frictionAngle, 'angle')}`
        : model;
    return `${display.format(unitWeight, 'unitWeight')} · ${detail}`;
  }

  function copy(file: ProjectFile): void {
    const taken = entitiesAt(editor.file, ['materials']).map(({ label }) => label);
    const edits = materials
      .filter(({ id }) => chosen.includes(id))
      .map(({ id, label, path }) => {
        const name = freeName(taken, label);
        taken.push(name);
        return {
          path: ['materials', randomId()],
          value: { ...file.materials![id], name, color: colourOf(file, path) },
        };
      });
    const [refusal] = editor.edit(edits);
    if (refusal) return announce(refusal.message);
    editor.select(edits[0]!.path);
    toasts.show(`Copied ${edits.length} ${edits.length === 1 ? 'material' : 'materials'}.`);
    onclose();
  }
</script>

<Dialog
  bind:open={() => true, onclose}
  title="Copy materials from another project"
  description="The copies do not follow later changes to the originals."
>
  <div class="stack">
    {#if fault}<Alert>{fault}</Alert>{/if}
    {#if projects?.length === 0}
      <p class="muted">You are a member of no other project.</p>
    {:else if projects}
      <select aria-label="Project" bind:value={() => sourceId, open}>
        {#each projects as { id, title } (id)}<option value={id}>{title}</option>{/each}
      </select>
    {/if}
    {#if source}
      <div>
        {#each materials as { id, label, path } (id)}
          <label>
            <input type="checkbox" value={id} bind:group={chosen} />
            <Swatch colour={colourOf(source, path)} />
            <span class="name">{label}</span>
            <span class="muted">{describe(source, id)}</span>
          </label>
        {:else}
          <p class="muted">That project has no materials.</p>
        {/each}
      </div>
    {/if}
  </div>
  {#snippet footer()}
    <button class="button quiet" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={chosen.length === 0} onclick={() => source && copy(source)}>
      Copy
    </button>
  {/snippet}
</Dialog>

<style>
  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: var(--space-3);
    min-height: 140px;
  }
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-height: var(--control);
  }
  .name {
    flex: 1;
    overflow-wrap: anywhere;
  }
  label .muted {
    font-size: var(--text-sm);
  }
</style>
