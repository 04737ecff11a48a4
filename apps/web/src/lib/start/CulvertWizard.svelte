<script lang="ts">
  import { type CulvertBrief, culvertFromBrief, culvertLevels } from './culvert-from-brief.ts';
  import LayerTable from './LayerTable.svelte';
  import Question from './Question.svelte';
  import { roundFigure } from './round-figure.ts';
  import { usualSite } from './usual-site.ts';
  import WaterAndCode from './WaterAndCode.svelte';
  import WizardFrame from './WizardFrame.svelte';

  const SHAPES: Readonly<Record<CulvertBrief['kind'], string>> = {
    box: 'Box',
    chamfered: 'Chamfered box',
    twin: 'Twin cell',
    channel: 'Open channel',
    ellipse: 'Circle or ellipse',
    tunnel: 'Tunnel',
  };
  const TRAFFIC: Readonly<Record<CulvertBrief['traffic'], string>> = {
    lm1: 'Road, LM1',
    lm71: 'Rail, LM71',
    none: 'None',
  };
  const OPENING = { minimum: 0.5, maximum: 20 };

  const id = $props.id();
  const brief = $state<CulvertBrief>({
    ...usualSite(0),
    kind: 'box',
    span: roundFigure(3, 10),
    rise: roundFigure(2.5, 8),
    cover: roundFigure(1.5, 5),
    traffic: 'lm1',
  });
  const file = $derived(culvertFromBrief(brief));
</script>

<WizardFrame {file} bind:title={brief.title} subject="culvert" levels={culvertLevels(brief)}>
  {#snippet questions()}
    <div class="group">
      <h2 class="whole"><label for={id}>Shape</label></h2>
      <select class="whole" {id} bind:value={brief.kind}>
        {#each Object.entries(SHAPES) as [value, title] (value)}<option {value}>{title}</option>{/each}
      </select>
      <Question
        title="Clear span"
        quantity="length"
        bounds={OPENING}
        help={brief.kind === 'twin' ? 'Of each cell.' : undefined}
        bind:value={brief.span}
      />
      <Question title="Clear height" quantity="length" bounds={OPENING} bind:value={brief.rise} />
      {#if brief.kind !== 'channel'}
        <Question
          title="Cover"
          quantity="length"
          bounds={{ minimum: 0, maximum: 50 }}
          bind:value={brief.cover}
        />
      {/if}
      <label for="{id}-traffic">Traffic</label>
      <select id="{id}-traffic" bind:value={brief.traffic}>
        {#each Object.entries(TRAFFIC) as [value, title] (value)}<option {value}>{title}</option>{/each}
      </select>
    </div>
    <WaterAndCode
      title="In the ground"
      datum="ground"
      bind:brief={() => brief, (changed) => Object.assign(brief, changed)}
    />
  {/snippet}
  {#snippet soils()}
    <LayerTable
      bind:layers={brief.layers}
      colours={Object.values(file.materials ?? {}).map(({ color }) => color)}
    />
  {/snippet}
</WizardFrame>
