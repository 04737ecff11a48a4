<script lang="ts">
  import { getForm } from '$lib/forms/form.svelte.ts';
  import type { ToolName } from '$lib/live/editor.ts';
  import type { Path } from '@berm/fields';
  import PenLine from '@lucide/svelte/icons/pen-line';

  /** Offers the tools that draw what a group of fields types. */
  const { path }: { path: Path } = $props();

  const form = getForm();
  const tools = $derived.by((): [ToolName, string][] => {
    if (path[0] === 'sections' && path.length !== 3) return [];
    if (path[2] === 'waterTable') return [['water', 'Draw it']];
    if (path[2] === 'tensionCrack') return [['crack', 'Draw its foot']];
    if (path[2] === 'background') return [['scale-image', 'Scale from two points']];
    if (path[0] !== 'analyses' || path.at(-1) !== 'surface') return [];
    // A surface in 3D cannot be drawn on a section.
    if (form.effective([...path.slice(0, 2), 'kind']) === 'slope-3d') return [];
    const kind = form.effective([...path, 'kind']);
    if (kind === 'circle' || kind === 'polyline') return [[kind, 'Draw it']];
    if (kind === 'log-spiral' || form.isDraft(path)) return [];
    return [
      ['entry', 'Pick the entry'],
      ['exit', 'Pick the exit'],
    ];
  });

  function start(tool: ToolName): void {
    form.discard(path);
    form.editor.startTool(tool);
  }
</script>

{#if tools.length > 0}
  <div>
    {#each tools as [tool, label] (tool)}
      <button class="button" onclick={() => start(tool)}><PenLine size={12} />{label}</button>
    {/each}
  </div>
{/if}

<style>
  div {
    display: flex;
    gap: var(--space-1);
    padding: var(--space-1) 0 2px;
  }
  button {
    flex: 1;
    border-color: var(--border);
    font-size: var(--text-sm);
  }
</style>
