<script lang="ts">
  import type { Bounds } from '$lib/forms/bounds.ts';
  import MeasureInput from '$lib/forms/MeasureInput.svelte';
  import { MOST_SUPPORTS_IN_ROW } from '@berm/editing';
  import { entitiesAt } from '@berm/presentation';
  import type { Quantity } from '@berm/units';
  import X from '@lucide/svelte/icons/x';
  import type { Sheet } from '../sheet.svelte.ts';
  import type { Sketch } from '../tools/sketch.svelte.ts';
  import { NEW_MATERIAL, type SupportKind, type ToolSettings } from '../tools/tool.ts';
  import { SUPPORT_KINDS } from '../tools/works-tools.ts';
  import PointEntry from './PointEntry.svelte';

  const { sheet, sketch }: { sheet: Sheet; sketch: Sketch } = $props();

  type NumberSetting = Exclude<keyof ToolSettings, 'material' | 'supportKind'>;

  const { tool, settings } = $derived(sketch);
  const editor = $derived(sheet.editor);
  const MATERIAL_TITLES: Partial<Record<string, string>> = { split: 'Below the line', ground: 'Fill with' };
  const numbers: Record<NumberSetting, { title: string; quantity: Quantity; bounds?: Bounds }> = $derived({
    pressure: { title: 'Pressure', quantity: 'pressure' },
    force: { title: 'Force', quantity: 'forcePerLength' },
    unitWeight: {
      title: 'Unit weight',
      quantity: 'unitWeight',
      bounds: { exclusiveMinimum: 0, maximum: 500 },
    },
    capacity: {
      title: 'Capacity',
      quantity: settings.supportKind === 'geosynthetic' ? 'forcePerLength' : 'force',
      bounds: { minimum: 0 },
    },
    count: {
      title: 'Number',
      quantity: 'count',
      bounds: { type: 'integer', minimum: 2, maximum: MOST_SUPPORTS_IN_ROW },
    },
    length: { title: 'Length', quantity: 'length', bounds: { exclusiveMinimum: 0 } },
    inclination: { title: 'Inclination', quantity: 'angle', bounds: { minimum: -90, maximum: 90 } },
  });

  function chooseMaterial(id: string): void {
    sketch.settings.material = id;
  }
</script>

<div class="options" role="group" aria-label={tool.title}>
  <div class="line">
    <p role="status"><strong>{tool.title}</strong> {tool.hints[sketch.points.length] ?? tool.hints.at(-1)}</p>
    <button
      class="icon-button"
      aria-label="Close the tool"
      title="Close (Esc)"
      onclick={() => editor.startTool('select')}
    >
      <X size={14} />
    </button>
  </div>
  <div class="line fields">
    {#each tool.settings ?? [] as name (name)}
      <label>
        {#if name === 'material'}
          {MATERIAL_TITLES[editor.tool] ?? 'Material'}
          <select
            value={settings.material}
            onchange={({ currentTarget }) => chooseMaterial(currentTarget.value)}
          >
            {#each entitiesAt(editor.file, ['materials']) as { id, label } (id)}
              <option value={id}>{label}</option>
            {/each}
            <option value={NEW_MATERIAL}>A new soil</option>
          </select>
        {:else if name === 'supportKind'}
          Kind
          <select
            value={settings.supportKind}
            onchange={({ currentTarget }) => sketch.chooseSupport(currentTarget.value as SupportKind)}
          >
            {#each Object.entries(SUPPORT_KINDS) as [kind, title] (kind)}
              <option value={kind}>{title}</option>
            {/each}
          </select>
        {:else}
          {@const { title, quantity, bounds } = numbers[name]}
          {title}
          <span class="number {name}">
            <MeasureInput
              label={title}
              {quantity}
              {bounds}
              value={settings[name]}
              oncommit={(value) => void (sketch.settings[name] = value)}
            />
          </span>
        {/if}
      </label>
    {/each}
    <PointEntry {sketch} />
    {#if sketch.isOpenEnded}
      <button class="button primary" disabled={!sketch.canFinish} onclick={() => sketch.finish()}>
        Finish
      </button>
    {/if}
  </div>
</div>

<style>
  .options {
    max-width: 100%;
    padding: 2px var(--space-1) var(--space-2) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface-raised);
    box-shadow: var(--shadow);
    font-size: var(--text-sm);
    pointer-events: auto;
  }
  .line,
  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .fields {
    flex-wrap: wrap;
    gap: 6px var(--space-3);
    padding-right: var(--space-1);
  }
  p {
    flex: 1;
    color: var(--text-muted);
  }
  strong {
    margin-right: var(--space-1);
    color: var(--text);
    font-weight: 600;
  }
  label {
    color: var(--text-muted);
  }
  select,
  .number {
    color: var(--text);
  }
  select {
    max-width: 150px;
  }
  .number {
    width: 88px;
  }
  .count,
  .inclination {
    width: 56px;
  }
  .primary {
    margin-left: auto;
  }
</style>
