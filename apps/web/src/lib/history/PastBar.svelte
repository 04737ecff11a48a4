<script lang="ts">
  import { historyApi } from '$lib/api/history-api.ts';
  import { Remote } from '$lib/api/remote.svelte.ts';
  import { copyText } from '$lib/ui/copy-text.ts';
  import { fullTime } from '$lib/ui/full-time.ts';
  import type { MenuItem } from '$lib/ui/menu-item.ts';
  import Menu from '$lib/ui/Menu.svelte';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import History from '@lucide/svelte/icons/history';
  import { untrack } from 'svelte';
  import { getDesk } from './desk.svelte.ts';

  const desk = getDesk();
  const { editor } = desk;
  const { past, record, projectId } = editor;

  const seq = $derived(past.wanted?.seq ?? 1);
  const revision = $derived(record.revisions.find(({ id }) => id === past.wanted?.revisionId));
  const event = new Remote(async () => (await historyApi.audit(projectId, {}, 1, seq + 1)).events[0]);
  const stamp = $derived(revision?.created ?? (event.value?.seq === seq ? event.value : undefined));

  $effect(() => {
    void past.state;
    untrack(() => void event.refresh());
  });

  function items(): MenuItem[] {
    const disabled = !editor.may('editor') || !past.state;
    return [
      {
        label: 'Copy a link to this state',
        run: () => void copyText(location.href, 'Copied the link. Only members can open it.'),
      },
      { label: 'Make a revision of it…', disabled, run: () => (desk.dialog = { kind: 'revision' }) },
      {
        label: 'Branch an option from it…',
        disabled: disabled || record.mainId !== projectId,
        run: () => (desk.dialog = { kind: 'branch' }),
      },
    ];
  }
</script>

<section aria-label="Past state" data-past={past.state?.seq}>
  <History size={16} />
  <p>
    <strong>{revision ? `Revision ${revision.name}` : `Event ${seq}`}</strong>
    {#if past.fault}
      <span class="fault" role="alert">{past.fault}</span>
    {:else if stamp}
      <span class="muted">{stamp.actor.name}, {fullTime(stamp.time)}</span>
    {/if}
  </p>
  <div class="scrubber">
    <button
      class="icon-button"
      aria-label="Event before"
      disabled={seq <= 1}
      onclick={() => past.show({ seq: seq - 1 })}
    >
      <ChevronLeft size={16} />
    </button>
    <input
      type="range"
      aria-label="Event"
      min="1"
      max={Math.max(record.seq, seq)}
      value={seq}
      oninput={({ currentTarget }) => past.show({ seq: currentTarget.valueAsNumber })}
    />
    <button
      class="icon-button"
      aria-label="Event after"
      disabled={seq >= record.seq}
      onclick={() => past.show({ seq: seq + 1 })}
    >
      <ChevronRight size={16} />
    </button>
  </div>
  <button class="button" onclick={() => desk.compareWithLive(desk.shown)}>Compare</button>
  {#if editor.may('editor')}<button class="button" onclick={() => (desk.dialog = { kind: 'restore', seq })}>
      Restore…
    </button>{/if}
  <Menu label="More for this state" {items}><Ellipsis size={14} /></Menu>
  <button class="button primary" onclick={() => past.leave()}>Back to live</button>
</section>

<style>
  section {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 6px var(--space-3) 6px 15px;
    border-bottom: 1px solid var(--border);
    background: var(--accent-soft);
  }
  p {
    flex: 0 1 360px;
    margin-left: 7px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  strong {
    margin-right: var(--space-1);
    font-weight: 600;
  }
  .fault {
    color: var(--fail);
  }
  .scrubber {
    display: flex;
    flex: 1;
    align-items: center;
    min-width: 150px;
  }
  input {
    flex: 1;
  }
</style>
