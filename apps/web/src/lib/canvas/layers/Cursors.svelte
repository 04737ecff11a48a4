<script lang="ts">
  import type { Sheet } from '../sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();

  const visitors = $derived(
    sheet.editor.presence.visitors.filter(({ sectionId }) => sectionId === sheet.editor.sectionId),
  );
</script>

{#each visitors as { clientId, cursor, user, colour } (clientId)}
  {#if cursor && sheet.view.shows(cursor)}
    <div
      data-cursor={user.name}
      style:--colour={colour}
      style:translate="{sheet.view.x(cursor[0])}px {sheet.view.y(cursor[1])}px"
    >
      <svg width="14" height="18" aria-hidden="true"><path d="M1 1v14l4-4h6z" /></svg>
      <span>{user.name}</span>
    </div>
  {/if}
{/each}

<style>
  div {
    position: absolute;
    top: 0;
    left: 0;
    pointer-events: none;
    transition: translate 40ms linear;
  }
  path {
    fill: var(--colour);
    stroke: white;
    stroke-linejoin: round;
  }
  span {
    position: absolute;
    top: 14px;
    left: 10px;
    max-width: 160px;
    padding: 1px 6px;
    overflow: hidden;
    border-radius: 4px;
    background: var(--colour);
    color: white;
    font-size: var(--text-xs);
    font-weight: 500;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
