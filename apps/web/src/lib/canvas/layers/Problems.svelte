<script lang="ts">
  import { messageText } from '@berm/presentation';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { placeOf } from '../place-of.ts';
  import type { Sheet } from '../sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();

  const MOST_MARKED = 50;

  const marks = $derived(
    sheet.problems.slice(0, MOST_MARKED).flatMap((message) => {
      const at = placeOf(sheet, message);
      return at && sheet.view.shows(at) ? { message, at } : [];
    }),
  );
</script>

{#each marks as { message, at }, index (index)}
  {@const text = messageText(sheet.editor.file, message)}
  <button
    class={message.severity}
    class:passive={sheet.editor.tool !== 'select' || sheet.editor.drag}
    style:left="{sheet.view.x(at[0])}px"
    style:top="{sheet.view.y(at[1])}px"
    aria-label={text}
    data-problem={message.code}
    onclick={() => sheet.editor.show(message)}
  >
    {#if message.severity === 'error'}<CircleAlert size={16} />{:else}<TriangleAlert size={16} />{/if}
    <span class:leftward={sheet.view.x(at[0]) > sheet.view.width / 2}>{text}</span>
  </button>
{/each}

<style>
  /* A pin whose point is on the fault, so that the vertex there can still be dragged. */
  button {
    position: absolute;
    display: grid;
    width: 24px;
    height: 24px;
    place-items: center;
    border: 1px solid currentColor;
    border-radius: 12px 12px 12px 0;
    background: var(--warn-soft);
    color: var(--warn);
    translate: 3px calc(-100% - 3px);
  }
  .error {
    background: var(--fail-soft);
    color: var(--fail);
  }
  .passive {
    pointer-events: none;
  }
  span {
    position: absolute;
    top: 0;
    left: 28px;
    z-index: 1;
    display: none;
    width: 240px;
    padding: 6px var(--space-2);
    border-radius: var(--radius);
    background: var(--surface-raised);
    box-shadow: var(--shadow-lg);
    color: var(--text);
    font-size: var(--text-sm);
    text-align: left;
  }
  .leftward {
    right: 28px;
    left: auto;
  }
  button:hover span,
  button:focus-visible span {
    display: block;
  }
</style>
