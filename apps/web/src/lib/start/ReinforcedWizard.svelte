<script lang="ts">
  import Choice from './Choice.svelte';
  import Question from './Question.svelte';
  import { REINFORCED_WORKS, type ReinforcedBrief, reinforcedFromBrief } from './reinforced-from-brief.ts';
  import { roundFigure } from './round-figure.ts';
  import SiteQuestions from './SiteQuestions.svelte';
  import WizardFrame from './WizardFrame.svelte';

  const soil = { name: 'Sandy clay', cohesion: 0, frictionAngle: 30 };
  const brief = $state<ReinforcedBrief>({
    works: 'geogrid',
    title: '',
    height: roundFigure(6, 20),
    angle: 65,
    ru: 0,
    slope: 0,
    surcharge: 0,
    code: 'DA1',
    layers: [{ ...soil, thickness: roundFigure(6, 20), unitWeight: roundFigure(20, 125, 'unitWeight') }],
    hasWater: false,
    waterBelowCrest: roundFigure(7, 23),
  });

  const file = $derived(reinforcedFromBrief(brief));
  const isWall = $derived(brief.works === 'wall');
  const first = $derived(brief.layers[0]!);
</script>

<WizardFrame
  {file}
  bind:title={brief.title}
  bind:layers={brief.layers}
  asksForLayers={isWall}
  subject={isWall ? 'wall' : 'slope'}
  levels={[brief.height, 0]}
>
  <div class="group">
    <Choice heads title="Type of works" options={REINFORCED_WORKS} bind:value={brief.works} />
    <Question
      title="Height"
      quantity="length"
      bounds={{ minimum: 0.5, maximum: 50 }}
      bind:value={brief.height}
    />
    {#if !isWall}
      <Question
        title="Face angle"
        quantity="angle"
        bounds={{ minimum: 10, maximum: 90 }}
        bind:value={brief.angle}
      />
      <Question
        title="Surcharge"
        quantity="pressure"
        bounds={{ minimum: 0, maximum: 1e4 }}
        bind:value={brief.surcharge}
      />
    {/if}
  </div>
  {#if isWall}
    <SiteQuestions bind:brief={() => brief, (changed) => Object.assign(brief, changed)} />
  {:else}
    <div class="group">
      <h2 class="whole">Soil, with design values</h2>
      <Question
        title="Unit weight"
        quantity="unitWeight"
        bounds={{ minimum: 1, maximum: 100 }}
        bind:value={first.unitWeight}
      />
      <Question
        title="Friction angle"
        quantity="angle"
        bounds={{ minimum: 1, maximum: 60 }}
        bind:value={first.frictionAngle}
      />
      <Question
        title="Cohesion"
        quantity="pressure"
        bounds={{ minimum: 0, maximum: 1000 }}
        bind:value={first.cohesion}
      />
      <Question
        title="Pore pressure ratio"
        quantity="ratio"
        bounds={{ minimum: 0, maximum: 0.9 }}
        bind:value={brief.ru}
      />
    </div>
  {/if}
</WizardFrame>
