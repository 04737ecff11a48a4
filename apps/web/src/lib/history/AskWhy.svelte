<script lang="ts">
  import type { Path } from '@berm/fields';
  import { isEqual } from '@berm/project';
  import History from '@lucide/svelte/icons/history';
  import MessageSquare from '@lucide/svelte/icons/message-square';
  import { getDesk } from './desk.svelte.ts';

  /** One that is `inline` sits in a field's row, and leaves the Tab key to the fields. */
  const { path, label, inline = false }: { path: Path; label: string; inline?: boolean } = $props();

  const desk = getDesk();
  const discussed = $derived(
    desk.threadsOn((anchor) => anchor.kind === 'path' && isEqual(anchor.path, path)).length > 0,
  );
</script>

<button
  type="button"
  class="icon-button"
  class:inline
  class:discussed
  tabindex={inline ? -1 : undefined}
  aria-label={label}
  title={label}
  onclick={() => (desk.dialog = { kind: 'story', path })}
>
  {#if discussed}<MessageSquare size={14} />{:else}<History size={14} />{/if}
</button>

<style>
  .inline {
    width: 24px;
    height: 24px;
    margin-block: -1px;
  }
  .discussed {
    color: var(--accent);
  }
</style>
