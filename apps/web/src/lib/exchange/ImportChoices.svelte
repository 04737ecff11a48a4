<script lang="ts">
  import MeasureInput from '$lib/forms/MeasureInput.svelte';
  import { DRAWING_UNITS, type ImportChoices, LAYER_ROLES, type Proposal, SURVEY_USES } from '@berm/exchange';
  import { valueAt } from '@berm/fields';
  import { entitiesAt } from '@berm/presentation';
  import type { ProjectFile } from '@berm/project';

  const MOST_LAYERS = 200;
  const NEW = '';

  type Options = readonly (readonly [value: string, title: string])[];

  interface Props {
    proposal: Proposal;
    choices: ImportChoices;
    into: ProjectFile | undefined;
    onchoose: (change: ImportChoices) => void;
  }

  const { proposal, choices, into, onchoose }: Props = $props();

  const { settings, layers, soils, sheets, surfaces, content, outcome } = $derived(proposal);
  const asked = $derived('question' in outcome ? outcome.question?.choice : undefined);
  const named = (collection: string): Options =>
    into ? entitiesAt(into, [collection]).map(({ id, label }) => [id, label]) : [];
  const sections = $derived(named('sections'));
  const materials = $derived(named('materials'));
  const surveys = $derived(
    named('analyses').filter(([id]) => valueAt(into, ['analyses', id, 'survey']) !== undefined),
  );
  const section = $derived(
    sections.some(([id]) => id === settings.section)
      ? settings.section
      : asked === 'section'
        ? undefined
        : (choices.section ?? NEW),
  );
  const isDrawn = $derived(content === 'section' || content === 'survey');

  function applies(key: keyof ImportChoices): boolean {
    return key in settings || asked === key;
  }
</script>

{#snippet select(
  title: string,
  value: string | null | undefined,
  options: Options,
  onchange: (value: string) => void,
)}
  <label>
    <span {title}>{title}</span>
    <select value={value ?? 'unanswered'} onchange={({ currentTarget }) => onchange(currentTarget.value)}>
      {#if value === undefined}<option value="unanswered" disabled>Choose…</option>{/if}
      {#each options as [each, name] (each)}<option value={each}>{name}</option>{/each}
    </select>
  </label>
{/snippet}

{#snippet setting(key: 'use' | 'unit' | 'up' | 'decimal' | 'strength', title: string, options: Options)}
  {#if applies(key)}{@render select(title, settings[key], options, (value) =>
      onchoose({ [key]: value }),
    )}{/if}
{/snippet}

{#snippet length(key: 'gap' | 'base' | 'at', title: string, minimum?: number)}
  {#if applies(key)}
    <label>
      <span>{title}</span>
      <MeasureInput
        quantity="length"
        eager
        value={choices[key] ?? settings[key]}
        bounds={{ minimum }}
        oncommit={(value) => onchoose({ [key]: value })}
      />
    </label>
  {/if}
{/snippet}

{#snippet flag(key: 'extend' | 'mirror' | 'triangles', title: string)}
  {#if applies(key)}
    <label class="flag">
      <input
        type="checkbox"
        checked={settings[key]}
        onchange={({ currentTarget }) => onchoose({ [key]: currentTarget.checked })}
      />{title}
    </label>
  {/if}
{/snippet}

<!-- Enter in a number's field settles that number, and must not also confirm the import. -->
<div
  class="choices"
  role="presentation"
  onkeydown={(event) => event.key === 'Enter' && event.preventDefault()}
>
  {@render setting('use', 'Use the points as', Object.entries(SURVEY_USES))}
  {#if surfaces.length > 0}
    {@render select(
      'Surface',
      settings.surface,
      surfaces.map((name) => [name, name]),
      (surface) => onchoose({ surface }),
    )}
  {/if}
  {#if applies('analysis')}
    {@const targets = settings.use === 'ground' ? ([[NEW, 'A new analysis'], ...surveys] as const) : surveys}
    {@render select('Into', settings.analysis === null ? NEW : settings.analysis, targets, (id) =>
      onchoose({ analysis: id === NEW ? null : id }),
    )}
  {/if}
  {#if sections.length > 0 && (isDrawn || content === 'logs' || content === undefined)}
    {@const targets = isDrawn ? ([[NEW, 'A new section'], ...sections] as const) : sections}
    {@render select('Into', isDrawn ? section : section || undefined, targets, (id) =>
      onchoose({ section: id === NEW ? null : id }),
    )}
  {/if}
  {#if sheets.length > 0}
    {@render select(
      'Sheet',
      settings.sheet,
      sheets.map((name) => [name, name]),
      (sheet) => onchoose({ sheet, layers: {}, soils: {} }),
    )}
  {/if}
  {@render setting(
    'unit',
    'Unit of the file',
    Object.entries(DRAWING_UNITS).map(([unit, { title }]) => [unit, title]),
  )}
  {@render setting('up', 'Levels are along', [
    ['z', 'z, with y to the north'],
    ['y', 'y, with z to the south'],
  ])}
  {@render setting('decimal', 'Decimal mark', [
    ['.', 'Point: 1.5'],
    [',', 'Comma: 1,5'],
  ])}
  {@render setting('strength', 'Strength', [
    ['drained', 'Drained: c′ and φ′'],
    ['undrained', 'Undrained: su'],
  ])}
  {@render length('at', 'x of the hole')}
  {@render length('base', 'Level of the bottom')}
  {@render length('gap', 'Close gaps up to', 0)}
  {@render flag('triangles', 'Keep the file’s triangles')}
  {@render flag('extend', 'Carry on strata that stop short')}
  {@render flag('mirror', 'Mirror left to right')}

  {#if layers.length > 0}
    <h3>Layers</h3>
    {#each layers.slice(0, MOST_LAYERS) as { name, role }, index (index)}
      {@render select(name, role, Object.entries(LAYER_ROLES), (value) =>
        onchoose({ soils: {}, layers: { ...choices.layers, [name]: value as typeof role } }),
      )}
    {/each}
    {#if layers.length > MOST_LAYERS}<p class="muted">And {layers.length - MOST_LAYERS} more.</p>{/if}
  {/if}
  {#if isDrawn && materials.length > 0 && soils.length > 0}
    <h3>Soils</h3>
    {#each soils as { name, material, isNew }, index (index)}
      {@render select(name, isNew ? NEW : material, [[NEW, 'A new material'], ...materials], (id) =>
        onchoose({ soils: { ...choices.soils, [name]: id === NEW ? null : id } }),
      )}
    {/each}
  {/if}
</div>

<style>
  .choices {
    display: grid;
    gap: 6px;
  }
  label {
    display: grid;
    grid-template-columns: 132px 196px;
    align-items: center;
    gap: var(--space-2);
  }
  label > span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .flag {
    display: flex;
    min-height: 24px;
  }
  h3 {
    margin-top: var(--space-2);
    font-size: var(--text-sm);
  }
</style>
