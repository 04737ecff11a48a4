<script lang="ts" module>
  import type { ProjectRecord } from '$lib/history/project-record.svelte.ts';
  import type { StateChoice } from './state-choice.ts';

  export function nameOfState({ projectId, seq, revisionId }: StateChoice, record: ProjectRecord): string {
    const revision = record.revisions.find(({ id }) => id === revisionId);
    if (revision) return `Revision ${revision.name}`;
    if (seq !== undefined) return `Event ${seq}`;
    return (
      record.options.find(({ id }) => id === projectId)?.name ??
      (record.options.length > 0 ? 'Main design' : 'Live model')
    );
  }
</script>

<script lang="ts">
  import { getDesk } from '$lib/history/desk.svelte.ts';

  let { label, choice = $bindable() }: { label: string; choice: StateChoice } = $props();

  const { projectId, record } = getDesk().editor;
  const isEvent = $derived(choice.seq !== undefined && choice.revisionId === undefined);
  const offered = $derived<StateChoice[]>([
    { projectId: record.mainId },
    ...record.options.map(({ id }) => ({ projectId: id })),
    ...record.revisions.map(({ id, seq }) => ({ projectId, seq, revisionId: id })),
  ]);
  const keyOf = (state: StateChoice): string => state.revisionId ?? state.projectId;

  function choose(key: string): void {
    choice = offered.find((state) => keyOf(state) === key) ?? { projectId, seq: record.seq };
  }
</script>

<div>
  <select aria-label={label} bind:value={() => (isEvent ? 'event' : keyOf(choice)), choose}>
    {#each offered as state (keyOf(state))}<option value={keyOf(state)}>
        {nameOfState(state, record)}
      </option>{/each}
    <option value="event">Event number</option>
  </select>
  {#if isEvent}
    <input
      type="number"
      aria-label="{label}: event number"
      required
      min="1"
      max={record.seq}
      value={choice.seq}
      oninput={({ currentTarget }) =>
        currentTarget.validity.valid && (choice = { projectId, seq: currentTarget.valueAsNumber })}
    />
  {/if}
</div>

<style>
  div {
    display: flex;
    gap: var(--space-1);
    min-width: 0;
  }
  input {
    width: 84px;
  }
</style>
