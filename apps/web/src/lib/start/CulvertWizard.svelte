<script lang="ts">
  import { type CulvertBrief, culvertFromBrief, culvertLevels } from './culvert-from-brief.ts';
  import Choice from './Choice.svelte';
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

<WizardFrame
  {file}
  bind:title={brief.title}
  bind:layers={brief.layers}
  subject="culvert"
  levels={culvertLevels(brief)}
>
  <div class="group">
    <Choice heads title="Shape" options={SHAPES} bind:value={brief.kind} />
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
    <Choice title="Traffic" options={TRAFFIC} bind:value={brief.traffic} />
  </div>
  <WaterAndCode
    title="In the ground"
    datum="ground"
    bind:brief={() => brief, (changed) => Object.assign(brief, changed)}
  />
</WizardFrame>
