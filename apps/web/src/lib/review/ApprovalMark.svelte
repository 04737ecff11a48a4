<script lang="ts">
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import { modelHash } from '@berm/project';
  import BadgeAlert from '@lucide/svelte/icons/badge-alert';
  import BadgeCheck from '@lucide/svelte/icons/badge-check';

  const desk = getDesk();
  const { editor } = desk;
  const approved = $derived(editor.record.revisions.filter(({ status }) => status === 'approved'));
  const hash = $derived(approved.length > 0 ? modelHash(editor.file) : undefined);
  const same = $derived(approved.find((revision) => revision.modelHash === hash));
  const revision = $derived(same ?? approved[0]);
</script>

{#if revision && (same || editor.pastSeq === undefined)}
  {@const text = same ? `Approved as ${revision.name}` : `Changed since ${revision.name} was approved`}
  <button
    class="button quiet"
    class:moved={!same}
    aria-label={text}
    title={text}
    onclick={() => desk.open('revisions', revision.id)}
  >
    {#if same}<BadgeCheck size={15} />{:else}<BadgeAlert size={15} />{/if}<span>{text}</span>
  </button>
{/if}

<style>
  button {
    flex: 0 1 auto;
    min-width: 35px;
    color: var(--pass);
    font-size: var(--text-sm);
  }
  .moved {
    color: var(--warn);
  }
  span {
    max-width: 260px;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  @media (width < 1100px) {
    span {
      display: none;
    }
  }
</style>
