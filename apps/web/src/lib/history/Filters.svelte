<script lang="ts">
  import type { EventFilter } from '$lib/api/history-api.ts';
  import { type Path, valueAt } from '@berm/fields';
  import { SECTION_COLLECTIONS } from '@berm/ground';
  import { entitiesAt, labelOf } from '@berm/presentation';
  import type { ProjectFile } from '@berm/project';
  import type { Author } from '@berm/protocol';
  import { EVENT_TYPE_NAMES } from './describe-event.ts';

  interface Props {
    file: ProjectFile;
    authors: readonly Author[];
    withTypes?: boolean;
    onchange: (filter: EventFilter) => void;
  }

  const { file, authors, withTypes = false, onchange }: Props = $props();

  const GROUPS = {
    materials: 'Materials',
    analyses: 'Analyses',
    sections: 'Sections',
    loadCases: 'Load cases',
    products: 'Products',
    supportTypes: 'Anchors and walings',
  };
  const chosen = $state({ actor: '', type: '', path: '', from: '', to: '' });

  const groups = $derived(
    [
      ...Object.entries(GROUPS).map(([key, title]) => ({ title, paths: pathsIn([key]) })),
      ...entitiesAt(file, ['sections']).map(({ label, path }) => ({
        title: `In ${label}`,
        paths: partsOf(path),
      })),
    ].filter(({ paths }) => paths.length > 0),
  );

  function pathsIn(collection: Path): Path[] {
    return entitiesAt(file, collection).map(({ path }) => path);
  }

  function partsOf(section: Path): Path[] {
    const singles = ['waterTable', 'tensionCrack']
      .map((key) => [...section, key])
      .filter((path) => valueAt(file, path));
    return [...singles, ...SECTION_COLLECTIONS.flatMap((key) => pathsIn([...section, key]))];
  }

  /** The start of a day, or of the one after it, in the reader's own zone. */
  function midnight(date: string, daysOn: number): string | undefined {
    const [year = 0, month = 1, day = 1] = date.split('-').map(Number);
    return year >= 1000 && year < 9999 ? new Date(year, month - 1, day + daysOn).toISOString() : undefined;
  }

  function apply(): void {
    const { actor, type, path, from, to } = chosen;
    onchange({
      actor: actor || undefined,
      type: type || undefined,
      path: path ? JSON.parse(path) : undefined,
      from: midnight(from, 0),
      to: midnight(to, 1),
    });
  }
</script>

<div class="filters" role="group" aria-label="Filters" onchange={apply}>
  <select aria-label="Person" bind:value={chosen.actor}>
    <option value="">Everyone</option>
    {#each authors as { id, name } (id)}<option value={id}>{name}</option>{/each}
  </select>
  <select aria-label="Subject" bind:value={chosen.path}>
    <option value="">Everything</option>
    {#each groups as { title, paths }, index (index)}
      <optgroup label={title}>
        {#each paths as path (JSON.stringify(path))}<option value={JSON.stringify(path)}>
            {labelOf(file, path)}
          </option>{/each}
      </optgroup>
    {/each}
  </select>
  {#if withTypes}
    <select aria-label="Type of event" bind:value={chosen.type}>
      <option value="">Any event</option>
      {#each Object.entries(EVENT_TYPE_NAMES) as [value, name] (value)}<option {value}>{name}</option>{/each}
    </select>
  {/if}
  <input type="date" aria-label="From the day" title="From the day" bind:value={chosen.from} />
  <input type="date" aria-label="To the day" title="To the day" bind:value={chosen.to} />
</div>

<style>
  .filters {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(125px, 1fr));
    gap: 6px;
    font-size: var(--text-sm);
  }
</style>
