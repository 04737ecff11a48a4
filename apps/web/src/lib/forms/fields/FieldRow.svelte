<script lang="ts">
  import AskWhy from '$lib/history/AskWhy.svelte';
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import type { Path } from '@berm/fields';
  import type { Snippet } from 'svelte';
  import { getForm } from '../form.svelte.ts';

  interface Props {
    title: string;
    path: Path;
    help?: string;
    fault?: string;
    /** `stacked` puts the label above; `several` does so for more than one control. */
    layout?: 'inline' | 'stacked' | 'several' | 'flag';
    /** It is required and still empty. */
    wanting?: boolean;
    strong?: boolean;
    /** Counts only colleagues in this very field, and not those in the fields below it. */
    exact?: boolean;
    actions?: Snippet;
    children: Snippet<[{ id: string; 'aria-describedby': string }]>;
  }

  const {
    title,
    path,
    help = '',
    fault,
    layout = 'inline',
    wanting,
    strong,
    exact,
    actions,
    children,
  }: Props = $props();

  const form = getForm();
  const desk = getDesk();
  const id = $props.id();
  const peers = $derived(
    form.editor.peersInField(path).filter((peer) => !exact || peer.field?.length === path.length),
  );

  function showHint(): void {
    form.hint = { title, text: help };
  }

  function askByKey(event: KeyboardEvent): void {
    if (!event.altKey || event.code !== 'KeyH') return;
    event.preventDefault();
    event.stopPropagation();
    desk.dialog = { kind: 'story', path };
  }

  function enter(): void {
    showHint();
    form.editor.setField(path);
  }
</script>

<div
  class="row {layout}"
  class:wanting
  class:visited={peers.length > 0}
  style:--peer={peers[0]?.colour}
  role={layout === 'several' ? 'group' : undefined}
  aria-labelledby={layout === 'several' ? `${id}-title` : undefined}
  onkeydown={askByKey}
  onfocusin={enter}
  onfocusout={() => form.editor.setField(undefined)}
  onpointermove={() => form.hint?.title !== title && showHint()}
>
  <div class="head" class:strong>
    {#if layout === 'several'}<span id="{id}-title">{title}</span>{:else}<label for={id}>{title}</label>{/if}
    <span class="why"><AskWhy {path} label="Who set this? (Alt+H)" inline /></span>
    {@render actions?.()}
  </div>
  <div class="control">
    {@render children({ id, 'aria-describedby': `${id}-help` })}
    {#if peers.length > 0}<span class="peer">{peers.map((peer) => peer.name).join(', ')}</span>{/if}
  </div>
  <span id="{id}-help" hidden>{help}</span>
  {#if fault}<p class="fault" role="alert">{fault}</p>{/if}
</div>

<style>
  .row {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
    gap: 0 var(--space-2);
    padding: 2px 0;
  }
  .inline {
    grid-template-columns: minmax(0, 1fr) 50%;
  }
  .flag {
    grid-template-columns: minmax(0, 1fr) auto;
    min-height: var(--control);
  }
  .head {
    display: flex;
    align-items: center;
    min-height: 22px;
    color: var(--text-muted);
    font-size: var(--text-sm);
    line-height: 1.2;
  }
  .head > :first-child {
    flex: 1;
  }
  .why {
    display: none;
  }
  .row:is(:hover, :focus-within) > .head > .why,
  .why:has(:global(.discussed)) {
    display: flex;
  }
  .strong {
    min-height: var(--control);
    color: var(--text);
    font-weight: 600;
  }
  .control {
    position: relative;
    display: flex;
    gap: var(--space-1);
    border-radius: var(--radius);
  }
  .control > :global(:is(select, textarea, input[type='text'])) {
    width: 100%;
    text-overflow: ellipsis;
  }

  .control :global(:is(input[readonly], textarea[readonly], select:disabled)) {
    border-color: transparent;
    background: var(--surface-sunken);
    color: var(--text);
    opacity: 1;
  }
  .wanting :global(:is(input:placeholder-shown, select)) {
    border-color: var(--warn);
  }
  .visited .control {
    box-shadow: 0 0 0 1.5px var(--peer);
  }
  .peer {
    position: absolute;
    top: -9px;
    right: var(--space-1);
    z-index: 1;
    max-width: 140px;
    padding: 0 var(--space-1);
    overflow: hidden;
    border-radius: 3px;
    background: var(--peer);
    color: #fff;
    font-size: 10px;
    line-height: 14px;
    text-overflow: ellipsis;
    white-space: nowrap;
    pointer-events: none;
  }
  .fault {
    grid-column: 1 / -1;
    padding: 2px 0;
    color: var(--fail);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }
</style>
