<script lang="ts">
  import { roundTo } from '@berm/numerics';
  import {
    EMBEDDED_TYPES,
    type EmbeddedBrief,
    embeddedFromBrief,
    embeddedReach,
  } from './embedded-from-brief.ts';
  import Choice from './Choice.svelte';
  import Question from './Question.svelte';
  import { roundFigure } from './round-figure.ts';
  import SiteQuestions from './SiteQuestions.svelte';
  import { usualSite } from './usual-site.ts';
  import { siteLevels } from './wall-from-brief.ts';
  import WizardFrame from './WizardFrame.svelte';

  const MOST_ROWS = 6;

  const id = $props.id();
  const brief = $state<EmbeddedBrief>({
    ...usualSite(roundFigure(7, 23)),
    kind: 'sheet-pile',
    heldBy: 'anchor',
    levels: [roundFigure(1.5, 5)],
    skinFriction: roundFigure(150, 3000, 'pressure'),
  });
  const file = $derived(embeddedFromBrief(brief));

  /** The first row stays near the head, and the rest divide the height below it. */
  function spaceRows(count: number): void {
    const first = Math.min(roundFigure(1.5, 5), brief.height / 4);
    brief.levels = Array.from({ length: count }, (_, row) =>
      roundTo(first + (row * (brief.height - first)) / count, 1),
    );
  }
</script>

<WizardFrame
  {file}
  bind:title={brief.title}
  bind:layers={brief.layers}
  subject="embedded wall"
  levels={[brief.height, 0, ...siteLevels(brief, embeddedReach(brief))]}
>
  <div class="group">
    <Choice heads title="Type of wall" options={EMBEDDED_TYPES} bind:value={brief.kind} />
    <Question
      title="Retained height"
      quantity="length"
      bounds={{ minimum: 1, maximum: 40 }}
      bind:value={brief.height}
    />
    <label for="{id}-rows">Rows of supports</label>
    <select
      id="{id}-rows"
      value={brief.levels.length}
      onchange={({ currentTarget }) => spaceRows(Number(currentTarget.value))}
    >
      {#each { length: MOST_ROWS + 1 }, count (count)}<option value={count}>
          {count || 'None'}
        </option>{/each}
    </select>
    {#if brief.levels.length > 0}
      <Choice title="They are" options={{ anchor: 'Anchors', prop: 'Props' }} bind:value={brief.heldBy} />
    {/if}
    {#each brief.levels, row (row)}
      <Question
        title="Depth of row {row + 1}"
        quantity="length"
        bounds={{ minimum: 0, maximum: brief.height }}
        bind:value={() => brief.levels[row] ?? 0, (depth) => (brief.levels[row] = depth)}
      />
    {/each}
    {#if brief.levels.length > 0 && brief.heldBy === 'anchor'}
      <Question
        title="Skin friction"
        quantity="pressure"
        bounds={{ minimum: 1, maximum: 1e4 }}
        help="Ultimate, on the grouted bond."
        bind:value={brief.skinFriction}
      />
    {/if}
  </div>
  <SiteQuestions bind:brief={() => brief, (changed) => Object.assign(brief, changed)} />
</WizardFrame>
