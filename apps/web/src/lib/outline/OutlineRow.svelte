<script lang="ts">
  import { isSamePath } from '$lib/forms/plan-write.ts';
  import { getEditor } from '$lib/live/editor.ts';
  import { colourOf } from '$lib/names/colour-of.ts';
  import type { Icon, MenuItem } from '$lib/ui/menu-item.ts';
  import Menu from '$lib/ui/Menu.svelte';
  import PeerMarks from '$lib/ui/PeerMarks.svelte';
  import Swatch from '$lib/ui/Swatch.svelte';
  import { LIMITS, type Path, valueAt } from '@berm/fields';
  import { isWithin } from '@berm/project';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { type Snippet, tick } from 'svelte';
  import { deleteEntity, entityItems, hasKey, setKey } from './entity-items.ts';

  interface Props {
    path: Path;
    label: string;
    icon?: Icon;
    depth?: number;
    /** The section on the drawing, or the analysis in the drawer. */
    active?: boolean;
    /** Stands in place of the icon. */
    mark?: Snippet;
    before?: Snippet;
    detail?: Snippet;
    after?: Snippet;
    moreItems?: () => MenuItem[];
  }

  const {
    path,
    label,
    icon: RowIcon,
    depth = 0,
    active,
    mark,
    before,
    detail,
    after,
    moreItems,
  }: Props = $props();

  const editor = getEditor();
  const isSelected = $derived(isSamePath(editor.selection, path));
  const isOff = $derived(valueAt(editor.file, [...path, 'enabled']) === false);
  const isEditable = $derived(editor.canEdit && path.length > 0);
  const colour = $derived(colourOf(editor.file, path));
  const problem = $derived(
    path.length > 0
      ? editor.diagnostics.find(
          (message) => message.severity !== 'info' && isWithin(message.path ?? [], path),
        )
      : undefined,
  );
  let newName = $state<string>();
  let button = $state<HTMLElement>();

  $effect(() => {
    if (isSelected) button?.scrollIntoView({ block: 'nearest' });
  });

  function startRenaming(): void {
    if (isEditable && hasKey(editor, path, 'name')) newName = label;
  }

  function finishRenaming(): void {
    const name = newName?.trim();
    newName = undefined;
    if (name !== undefined && name !== label) setKey(editor, path, 'name', name || undefined);
  }

  async function onNameKey(event: KeyboardEvent): Promise<void> {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') newName = undefined;
    finishRenaming();
    await tick();
    button?.focus();
  }

  function onRowKey({ key }: KeyboardEvent): void {
    if (key === 'F2') startRenaming();
    if (key === 'Delete' && isEditable) deleteEntity(editor, path);
  }

  function takeFocus(input: HTMLInputElement): void {
    input.focus();
    input.select();
  }
</script>

<div class="row" class:selected={isSelected} class:active class:off={isOff} style:--depth={depth}>
  {@render before?.()}
  {#if newName !== undefined}
    <input
      aria-label="New name of {label}"
      maxlength={LIMITS.nameLength}
      bind:value={newName}
      onblur={finishRenaming}
      onkeydown={onNameKey}
      {@attach takeFocus}
    />
  {:else}
    <button
      class="name"
      data-outline-row
      aria-current={isSelected}
      bind:this={button}
      onclick={() => editor.select(path)}
      ondblclick={startRenaming}
      onkeydown={onRowKey}
    >
      {#if mark}{@render mark()}{:else if colour}<Swatch {colour} />{:else if RowIcon}<RowIcon
          size={14}
        />{/if}
      <span class="label" title={label}>{label}</span>
      <PeerMarks peers={path.length > 0 ? editor.peersAt(path) : []} />
      {#if isOff && !mark}<EyeOff size={12} role="img" aria-label="Switched off" />{/if}
      {#if problem && !mark}
        <TriangleAlert
          size={12}
          role="img"
          aria-label="Has a problem"
          color="var(--{problem.severity === 'error' ? 'fail' : 'warn'})"
        />
      {/if}
      {@render detail?.()}
    </button>
  {/if}
  {#if isEditable}
    <Menu
      class="icon-button more"
      label="Actions for {label}"
      align="start"
      items={() => [...(moreItems?.() ?? []), ...entityItems(editor, path, startRenaming)]}
    >
      <Ellipsis size={14} />
    </Menu>
    {@render after?.()}
  {/if}
</div>

<style>
  .row {
    display: flex;
    align-items: center;
    height: var(--control);
    padding-left: calc(var(--depth) * 16px);
    border-radius: var(--radius);
  }
  .row:hover {
    background: var(--hover);
  }
  .row.selected {
    background: var(--accent-soft);
  }
  .name {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 6px;
    min-width: 0;
    height: 100%;
    padding: 0 var(--space-1) 0 var(--space-2);
    border-radius: var(--radius);
    color: var(--text-muted);
    text-align: left;
  }
  .label {
    flex: 1;
    overflow: hidden;
    color: var(--text);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .active .label {
    font-weight: 600;
  }
  .off .label {
    color: var(--text-muted);
  }
  input {
    flex: 1;
  }
  .row :global(.icon-button) {
    width: calc(var(--control) - 4px);
  }
  .row:not(:hover, :focus-within, .selected) :global(.more:not([data-state='open'])) {
    opacity: 0;
  }
</style>
