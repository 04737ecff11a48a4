<script lang="ts">
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import type { Point } from '@berm/drawing';
  import type { Anchor } from '@berm/project';
  import MessageSquare from '@lucide/svelte/icons/message-square';
  import { placeOf } from '../place-of.ts';
  import type { Sheet } from '../sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();

  const desk = getDesk();
  const { editor } = desk;

  const pins = $derived(
    desk
      .threadsOn(() => true)
      .flatMap((thread) => {
        const at = pointOf(thread.anchor);
        return at ? { thread, at } : [];
      }),
  );
  const draft = $derived(desk.draft && pointOf(desk.draft));

  function pointOf(anchor: Anchor): Point | undefined {
    if (anchor.kind === 'check') return undefined;
    const isHere =
      (anchor.kind === 'point' ? anchor.section : anchor.path[0] === 'sections' && anchor.path[1]) ===
      editor.sectionId;
    const at = isHere ? placeOf(sheet, anchor) : undefined;
    return at && sheet.view.shows(at) ? at : undefined;
  }

  /** By keyboard, the pin goes in the middle of the view. */
  function pin({ offsetX, offsetY, detail }: MouseEvent): void {
    const [x, y] = detail === 0 ? sheet.view.centre : sheet.view.toWorld([offsetX, offsetY]);
    desk.comment({
      kind: 'point',
      section: editor.sectionId!,
      at: [Number(x.toFixed(2)), Number(y.toFixed(2))],
    });
  }
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && (desk.isPinning = false)} />

{#each pins as { thread, at } (thread.id)}
  {@const [first] = thread.comments}
  <button
    class="pin"
    class:focused={desk.focus === thread.id}
    class:passive={editor.tool !== 'select' || editor.drag}
    style:left="{sheet.view.x(at[0])}px"
    style:top="{sheet.view.y(at[1])}px"
    aria-label="Comment by {first?.actor.name}"
    title="{first?.actor.name}: {first?.text.slice(0, 200)}"
    onclick={() => desk.open('comments', thread.id)}
  >
    {#if thread.comments.length > 1}{thread.comments.length}{:else}<MessageSquare size={12} />{/if}
  </button>
{/each}
{#if draft}
  <span
    class="pin focused passive"
    style:left="{sheet.view.x(draft[0])}px"
    style:top="{sheet.view.y(draft[1])}px"
  >
    …
  </span>
{/if}
{#if desk.isPinning}<button class="catcher" aria-label="Pin the comment here" onclick={pin}></button>{/if}

<style>
  .pin {
    position: absolute;
    display: grid;
    place-items: center;
    width: 24px;
    height: 24px;
    border: 1.5px solid var(--accent);
    border-radius: 50% 50% 50% 2px;
    background: var(--surface-raised);
    box-shadow: var(--shadow);
    color: var(--accent);
    font-size: var(--text-xs);
    font-weight: 600;
    translate: 0 -100%;
  }
  .focused {
    background: var(--accent);
    color: var(--on-accent);
  }
  .passive {
    pointer-events: none;
  }
  .catcher {
    position: absolute;
    inset: 0;
    width: 100%;
    cursor: crosshair;
  }
</style>
