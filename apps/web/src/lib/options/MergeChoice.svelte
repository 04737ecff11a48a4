<script lang="ts">
  import { describeChanges, describeValue, placeOf } from '$lib/history/describe-change.ts';
  import Badge from '$lib/ui/Badge.svelte';
  import type { Difference, ProjectFile, Side } from '@berm/project';

  interface Props {
    /** One, or the moved points of one line, which are taken or left together. */
    differences: readonly [Difference, ...Difference[]];
    file: ProjectFile;
    side: Side | undefined;
    onchoose: (side: Side) => void;
  }

  const { differences, file, side, onchoose }: Props = $props();

  const SIDES = [
    ['main', 'Main design'],
    ['option', 'Option'],
  ] as const;

  const [difference] = $derived(differences);
  const { id, path, base, main, option, isConflict } = $derived(difference);
  const place = $derived(placeOf(file, path, option ?? main));
  const [words] = $derived(
    describeChanges(
      file,
      differences.map((each) => ({ path: each.path, before: each.main, after: each.option })),
    ),
  );

  function valueText(value: unknown): string {
    if (place.field !== '') return describeValue(file, path, value);
    return value === null
      ? 'deleted'
      : `keep it, as edited ${describeValue(file, path, value).replace(/^set$/, '')}`;
  }
</script>

{#if isConflict}
  <fieldset>
    <legend>
      <span><strong>{place.subject}{place.field && ':'}</strong> {place.field}</span>
      <Badge tone="warn">Both changed</Badge>
    </legend>
    {#each SIDES as [each, name] (each)}
      <label>
        <input type="radio" name={id} checked={side === each} onchange={() => onchoose(each)} />
        <span>{name}: {valueText(difference[each])}</span>
      </label>
    {/each}
    {#if place.field !== ''}<p class="muted">It was {valueText(base)}.</p>{/if}
  </fieldset>
{:else}
  <label>
    <input
      type="checkbox"
      checked={side === 'option'}
      onchange={({ currentTarget }) => onchoose(currentTarget.checked ? 'option' : 'main')}
    />
    <span><strong>{words?.subject}:</strong> {words?.text}</span>
  </label>
{/if}

<style>
  fieldset {
    display: grid;
    gap: var(--space-1);
    min-width: 0;
    margin: 0;
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
  }
  legend {
    display: flex;
    float: left;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    width: 100%;
    padding: 0;
  }
  label {
    display: flex;
    align-items: baseline;
    gap: var(--space-1);
    overflow-wrap: anywhere;
  }
  input {
    flex: none;
    translate: 0 2px;
  }
  strong {
    font-weight: 500;
  }
  p {
    font-size: var(--text-sm);
  }
</style>
