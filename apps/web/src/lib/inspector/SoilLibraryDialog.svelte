<script lang="ts">
  import { type Edit, getEditor } from '$lib/live/editor.ts';
  import FormDialog from '$lib/ui/FormDialog.svelte';
  import {
    type Classification,
    indicativeValues,
    type Material,
    SOIL_GROUPS,
    type SoilGroup,
    soilRanges,
    STRENGTH_BASES,
  } from '@berm/ground';
  import { formatFieldError } from '@berm/project';
  import { untrack } from 'svelte';
  import SoilRanges from './SoilRanges.svelte';

  const { materialId, material, onclose }: { materialId: string; material: Material; onclose: () => void } =
    $props();

  const id = $props.id();
  const editor = getEditor();
  const before = untrack(() => material.classification);
  let kind = $state<SoilGroup | ''>(before?.kind ?? 'sand');
  let symbols = $state({ class: before?.class ?? 'S', state: before?.state ?? 'Unsp' });
  let basis = $state(before?.basis ?? 'peak');
  let isFilled = $state(true);
  let isUndrained = $state(untrack(() => material.strength.model === 'undrained'));

  const chosen = $derived<Classification | undefined>(kind === '' ? undefined : { kind, ...symbols, basis });

  function chooseGroup(group: SoilGroup | ''): void {
    kind = group;
    if (group !== '') symbols = { class: Object.keys(SOIL_GROUPS[group].classes)[0]!, state: 'Unsp' };
  }

  /** What was confirmed for one class is asked about again under another. */
  function apply(): Promise<void> {
    const isSame =
      chosen && (['kind', 'class', 'state', 'basis'] as const).every((key) => chosen[key] === before?.[key]);
    const values = {
      ...(!isSame && { classification: chosen }),
      ...(chosen && isFilled && { ...indicativeValues(chosen, isUndrained), placeholder: undefined }),
    };
    const edits = Object.entries(values).map(([key, value]): Edit => ({
      path: ['materials', materialId, key],
      value,
    }));
    const [fault] = editor.edit(edits);
    return fault ? Promise.reject(new Error(formatFieldError(fault))) : Promise.resolve();
  }
</script>

{#snippet options(labels: Readonly<Record<string, string>>)}
  {#each Object.entries(labels) as [value, label] (value)}<option {value}>{label}</option>{/each}
{/snippet}

<FormDialog
  title="Soil library"
  description="A value outside the normal range of its class is warned of, and one outside the extreme range is an error."
  size="wide"
  action="Apply"
  disabled={!editor.canEdit}
  onsubmit={apply}
  {onclose}
>
  <div class="choices">
    <label for="{id}-group">Group</label>
    <select id="{id}-group" bind:value={() => kind, chooseGroup}>
      <option value="">No class</option>
      {#each Object.entries(SOIL_GROUPS) as [value, { title }] (value)}<option {value}>{title}</option>{/each}
    </select>
    {#if kind !== ''}
      <label for="{id}-class">Class</label>
      <select id="{id}-class" bind:value={symbols.class}>{@render options(SOIL_GROUPS[kind].classes)}</select>
      <label for="{id}-state">State</label>
      <select id="{id}-state" bind:value={symbols.state}>{@render options(SOIL_GROUPS[kind].states)}</select>
      <label for="{id}-basis">c′ and φ′ are at</label>
      <select id="{id}-basis" bind:value={basis}>{@render options(STRENGTH_BASES)}</select>
    {/if}
  </div>
  {#if chosen}
    <SoilRanges classification={chosen} />
    <label class="flag">
      <input type="checkbox" bind:checked={isFilled} />Replace its weights and strength with the indicative
      values
    </label>
    {#if isFilled && soilRanges(chosen).su}
      <label class="flag">
        <input type="checkbox" bind:checked={isUndrained} />Use the undrained strength
      </label>
    {/if}
    <p class="muted">
      Indicative values suit a first study, and are not measurements. They are from the ReActiv 2 Reference
      Manual (Geocentrix).
    </p>
  {/if}
</FormDialog>

<style>
  .choices {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto minmax(0, 1fr);
    align-items: center;
    gap: var(--space-2);
  }
  .flag {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  p {
    font-size: var(--text-sm);
  }
</style>
