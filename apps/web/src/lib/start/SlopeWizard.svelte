<script lang="ts">
  import MeasureInput from '$lib/forms/MeasureInput.svelte';
  import Choice from './Choice.svelte';
  import Question from './Question.svelte';
  import { roundFigure } from './round-figure.ts';
  import { layerLevels, type SlopeBrief, slopeFromBrief } from './slope-from-brief.ts';
  import WizardFrame from './WizardFrame.svelte';

  const id = $props.id();
  const brief = $state<SlopeBrief>({
    title: '',
    height: roundFigure(10, 30),
    angle: 26.6,
    berms: 0,
    bermWidth: roundFigure(3, 10),
    depth: roundFigure(6, 20),
    toe: 'left',
    layers: [
      {
        name: 'Soil',
        thickness: roundFigure(4, 12),
        unitWeight: roundFigure(19, 120, 'unitWeight'),
        cohesion: roundFigure(5, 100, 'pressure'),
        frictionAngle: 30,
      },
    ],
    hasWater: false,
    waterBelowCrest: roundFigure(4, 12),
    waterBelowToe: roundFigure(1, 3),
    requiredFactor: 1.3,
  });
  const file = $derived(slopeFromBrief(brief));
  const gradient = $derived(Number((1 / Math.tan((brief.angle * Math.PI) / 180)).toFixed(2)));
</script>

<WizardFrame
  {file}
  bind:title={brief.title}
  bind:layers={brief.layers}
  subject="slope"
  levels={[brief.height, 0, ...layerLevels(brief)]}
>
  <div class="group">
    <h2 class="whole">Shape</h2>
    <Question
      title="Height"
      quantity="length"
      bounds={{ minimum: 0.1, maximum: 2000 }}
      bind:value={brief.height}
    />
    <Question
      title="Angle of the face"
      quantity="angle"
      bounds={{ minimum: 1, maximum: 89 }}
      help="Or type a gradient. This is {gradient}H:1V."
      bind:value={brief.angle}
    />
    <Question
      title="Berms"
      quantity="count"
      bounds={{ type: 'integer', minimum: 0, maximum: 30 }}
      bind:value={brief.berms}
    />
    <Question
      title="Width of a berm"
      quantity="length"
      bounds={{ minimum: 0.1, maximum: 500 }}
      bind:value={brief.bermWidth}
    />
    <Question
      title="Ground below the toe"
      quantity="length"
      bounds={{ minimum: 0.1, maximum: 2000 }}
      bind:value={brief.depth}
    />
    <Choice title="The toe is on the" options={{ left: 'Left', right: 'Right' }} bind:value={brief.toe} />
  </div>
  <div class="group">
    <h2><label for="{id}-water">Water table</label></h2>
    <input id="{id}-water" type="checkbox" bind:checked={brief.hasWater} />
    {#if brief.hasWater}
      <Question
        title="Depth behind the crest"
        quantity="length"
        bounds={{ minimum: 0, maximum: 4000 }}
        bind:value={brief.waterBelowCrest}
      />
      <Question
        title="Depth at the toe"
        quantity="length"
        bounds={{ minimum: -2000, maximum: 2000 }}
        help="Negative for standing water."
        bind:value={brief.waterBelowToe}
      />
    {/if}
  </div>
  <div class="group">
    <label for="{id}-factor">Required factor</label>
    <div>
      <MeasureInput
        eager
        id="{id}-factor"
        quantity="ratio"
        placeholder="No check"
        bounds={{ exclusiveMinimum: 0, maximum: 100 }}
        value={brief.requiredFactor}
        oncommit={(value) => void (brief.requiredFactor = value)}
        onclear={() => (brief.requiredFactor = undefined)}
      />
    </div>
  </div>
</WizardFrame>
