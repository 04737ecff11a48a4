<script lang="ts">
  import { announce } from '$lib/forms/fields/field-props.ts';
  import { getEditor } from '$lib/live/editor.ts';
  import { entityOf } from '@berm/fields';
  import { classTitle, rangedValues } from '@berm/ground';
  import Library from '@lucide/svelte/icons/library';
  import SoilLibraryDialog from './SoilLibraryDialog.svelte';

  const { materialId }: { materialId: string } = $props();

  const editor = getEditor();
  const material = $derived(entityOf(editor.project.materials, materialId));
  const title = $derived(material?.classification && classTitle(material.classification));
  const unusual = $derived(
    material ? rangedValues(material).filter(({ standing }) => standing === 'unusual') : [],
  );
  let isOpen = $state(false);

  function confirm(): void {
    const edits = unusual.map(({ key, value }) => ({
      path: ['materials', materialId, 'classification', 'confirmed', key],
      value,
    }));
    announce(editor.edit(edits)[0]?.message);
  }
</script>

{#if material && editor.canEdit}
  <div>
    <button class="button" title="Soil library" onclick={() => (isOpen = true)}>
      <Library size={14} /><span>{title ?? 'Choose from the soil library'}</span>
    </button>
    {#if unusual.length > 0}
      <button class="button" onclick={confirm}>
        Confirm the unusual {unusual.length > 1 ? 'values' : 'value'}
      </button>
    {/if}
  </div>
  {#if isOpen}<SoilLibraryDialog {materialId} {material} onclose={() => (isOpen = false)} />{/if}
{:else if title}
  <div class="muted">{title}</div>
{/if}

<style>
  div {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
    margin: var(--space-2) var(--space-3) 0;
  }
  span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
