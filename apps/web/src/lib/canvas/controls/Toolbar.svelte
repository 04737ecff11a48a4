<script lang="ts">
  import type { ToolName } from '$lib/live/editor.ts';
  import Menu from '$lib/ui/Menu.svelte';
  import type { MenuItem } from '$lib/ui/menu-item.ts';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import FlipHorizontal from '@lucide/svelte/icons/flip-horizontal-2';
  import Image from '@lucide/svelte/icons/image';
  import PointOnLine from '@lucide/svelte/icons/git-commit-horizontal';
  import { addBackground, IMAGE_TYPES } from '../background-image.ts';
  import { keepStraight } from '../keep-straight.svelte.ts';
  import { mirror } from '../mirror.ts';
  import type { Sheet } from '../sheet.svelte.ts';
  import { culvertsIn } from '../tools/culvert-tools.ts';
  import { TOOLS } from '../tools/tools.ts';

  const { sheet }: { sheet: Sheet } = $props();
  const editor = $derived(sheet.editor);

  const hasCulvert = $derived(culvertsIn(editor.project, sheet.path).length > 0);
  const onCulvert: readonly ToolName[] = $derived(hasCulvert ? ['member-force', 'member-pressure'] : []);

  /** The first of each group has the button; the others are in the menu beside it. */
  const groups: readonly { label: string; more?: string; tools: readonly [ToolName, ...ToolName[]] }[] =
    $derived([
      { label: 'Ground', tools: ['ground'] },
      { label: 'Layer', tools: ['split'] },
      { label: 'Region', more: 'More ground tools', tools: ['region', 'weak-line', 'crack'] },
      { label: 'Water', more: 'More water tools', tools: ['water', 'piezometric'] },
      {
        label: 'Load',
        more: 'More load tools',
        tools: ['strip-load', 'point-load', 'fill-load', ...onCulvert],
      },
      { label: 'Support', more: 'More support tools', tools: ['support', 'support-row'] },
      {
        label: 'Slip',
        more: 'More slip surface tools',
        tools: ['circle', 'arc', 'polyline', 'entry', 'exit'],
      },
    ]);

  let picker = $state<HTMLInputElement>();

  function itemOf(name: ToolName): MenuItem {
    return { label: TOOLS[name].title, icon: TOOLS[name].icon, run: () => editor.startTool(name) };
  }

  function moreItems(): MenuItem[] {
    return [
      { label: 'Mirror the section', icon: FlipHorizontal, run: () => mirror(sheet) },
      'separator',
      { label: 'Background image…', icon: Image, run: () => picker?.click() },
      ...(sheet.section?.background ? [itemOf('scale-image')] : []),
    ];
  }

  function takeImage({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const file = input.files?.[0];
    if (file) void addBackground(sheet, file);
    input.value = '';
  }
</script>

{#snippet button(names: readonly [ToolName, ...ToolName[]], label?: string)}
  {@const tool = TOOLS[names.includes(editor.tool) ? editor.tool : names[0]]}
  <button
    class="icon-button tool"
    aria-label={label ? `${label}: ${tool.title}` : tool.title}
    aria-keyshortcuts={tool.key}
    aria-pressed={names.includes(editor.tool)}
    title={tool.key ? `${tool.title} (${tool.key})` : tool.title}
    disabled={!sheet.section}
    onclick={() => editor.startTool(names.includes(editor.tool) ? 'select' : names[0])}
  >
    <tool.icon size={16} />
    {#if label}<span>{label}</span>{/if}
  </button>
{/snippet}

<div class="toolbar" role="group" aria-label="Drawing tools">
  {@render button(['select'])}
  {@render button(['measure'])}
  {#if editor.canEdit && sheet.section}
    <hr />
    {#each groups as { label, more, tools } (label)}
      {@render button(tools, label)}
      {#if more}
        <Menu label={more} items={tools.map(itemOf)} class="icon-button more-tools" align="start">
          <ChevronDown size={12} />
        </Menu>
      {/if}
    {/each}
    <button
      class="icon-button"
      aria-label="Keep straight runs straight"
      aria-pressed={keepStraight.isOn}
      title="Keep straight runs straight: when a vertex moves, the points in line with it follow"
      onclick={() => keepStraight.toggle()}
    >
      <PointOnLine size={16} />
    </button>
    <Menu label="More drawing actions" items={moreItems}><Ellipsis size={16} /></Menu>
    <input bind:this={picker} type="file" accept={IMAGE_TYPES} hidden onchange={takeImage} />
  {/if}
</div>

<style>
  .toolbar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 1px;
    padding: 6px var(--space-2);
    overflow-x: auto;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
    container-type: inline-size;
  }
  .tool {
    width: auto;
    min-width: var(--control);
    gap: 5px;
    padding: 0 5px;
    font-size: var(--text-sm);
  }
  .tool:not([aria-pressed='true']) span {
    color: var(--text);
  }
  .toolbar :global(.more-tools) {
    width: 16px;
    margin: 0 2px 0 -2px;
  }
  hr {
    height: 16px;
    margin: 0 5px;
    border: 0;
    border-left: 1px solid var(--border);
  }
  @container (width < 690px) {
    .tool span {
      display: none;
    }
  }
  @media (pointer: coarse) {
    .toolbar :global(.more-tools) {
      width: 24px;
    }
  }
</style>
