<script lang="ts">
  import Choice from './Choice.svelte';
  import Question from './Question.svelte';
  import { roundFigure } from './round-figure.ts';
  import SiteQuestions from './SiteQuestions.svelte';
  import { usualSite } from './usual-site.ts';
  import { siteLevels, type WallBrief, wallFromBrief } from './wall-from-brief.ts';
  import WizardFrame from './WizardFrame.svelte';

  const TYPES: Readonly<Record<WallBrief['kind'], string>> = {
    cantilever: 'Reinforced concrete cantilever',
    restrained: 'Restrained at the head',
    gravity: 'Gravity',
    stepped: 'Stepped or blocks',
    gabion: 'Gabions',
  };

  const brief = $state<WallBrief>({
    ...usualSite(roundFigure(4, 13)),
    kind: 'cantilever',
    buried: roundFigure(1, 3),
  });
  const file = $derived(wallFromBrief(brief));
</script>

<WizardFrame
  {file}
  bind:title={brief.title}
  bind:layers={brief.layers}
  subject="wall"
  levels={[brief.height, 0, ...siteLevels(brief, brief.height + brief.buried)]}
>
  <div class="group">
    <Choice heads title="Type of wall" options={TYPES} bind:value={brief.kind} />
    <Question
      title="Retained height"
      quantity="length"
      bounds={{ minimum: 0.5, maximum: 30 }}
      bind:value={brief.height}
    />
    <Question
      title="Depth of the base"
      quantity="length"
      bounds={{ minimum: 0, maximum: 10 }}
      help="Below the ground in front."
      bind:value={brief.buried}
    />
  </div>
  <SiteQuestions bind:brief={() => brief, (changed) => Object.assign(brief, changed)} />
</WizardFrame>
