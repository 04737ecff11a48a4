<script lang="ts">
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import type { Bounds } from '$lib/forms/bounds.ts';
  import MeasureInput from '$lib/forms/MeasureInput.svelte';
  import Alert from '$lib/ui/Alert.svelte';
  import { display } from '$lib/units/display.svelte.ts';
  import type { Quantity } from '@berm/units';
  import LayerTable from './LayerTable.svelte';
  import SectionSketch from './SectionSketch.svelte';
  import { layerLevels, type SlopeBrief, slopeFromBrief } from './slope-from-brief.ts';
  import { startProject } from './start-project.ts';

  type NumberKey = {
    [Key in keyof SlopeBrief]: SlopeBrief[Key] extends number ? Key : never;
  }[keyof SlopeBrief];

  const isInFeet = display.system === 'us';
  const length = (metres: number, feet: number): number =>
    isInFeet ? display.fromDisplay(feet, 'length') : metres;
  const id = $props.id();
  const attempt = new Attempt();
  const brief = $state<SlopeBrief>({
    title: '',
    height: length(10, 30),
    angle: 26.6,
    berms: 0,
    bermWidth: length(3, 10),
    depth: length(6, 20),
    toe: 'left',
    layers: [
      {
        name: 'Soil',
        thickness: length(4, 12),
        unitWeight: isInFeet ? display.fromDisplay(120, 'unitWeight') : 19,
        cohesion: isInFeet ? display.fromDisplay(100, 'pressure') : 5,
        frictionAngle: 30,
      },
    ],
    hasWater: false,
    waterBelowCrest: length(4, 12),
    waterBelowToe: length(1, 3),
    requiredFactor: 1.3,
  });
  const file = $derived(slopeFromBrief(brief));
  const gradient = $derived(Number((1 / Math.tan((brief.angle * Math.PI) / 180)).toFixed(2)));
  let wizard = $state<HTMLElement>();

  function create(): void {
    const refused = wizard?.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (refused) refused.focus();
    else void attempt.runOnce(() => startProject(file));
  }
</script>

{#snippet measure(key: NumberKey, title: string, quantity: Quantity, bounds: Bounds, help?: string)}
  <label for="{id}-{key}">{title}</label>
  <div>
    <MeasureInput
      eager
      id="{id}-{key}"
      {quantity}
      {bounds}
      value={brief[key]}
      oncommit={(value) => void (brief[key] = value)}
    />
  </div>
  {#if help}<p class="help muted">{help}</p>{/if}
{/snippet}

<div class="wizard" bind:this={wizard}>
  <div class="questions">
    <div class="group">
      <label class="whole" for="{id}-title">Title</label>
      <input class="whole" id="{id}-title" placeholder="New slope" maxlength="200" bind:value={brief.title} />
    </div>
    <div class="group">
      <h2 class="whole">Shape</h2>
      {@render measure('height', 'Height', 'length', { minimum: 0.1, maximum: 2000 })}
      {@render measure(
        'angle',
        'Angle of the face',
        'angle',
        { minimum: 1, maximum: 89 },
        `Or type a gradient. This is ${gradient}H:1V.`,
      )}
      {@render measure('berms', 'Berms', 'count', { type: 'integer', minimum: 0, maximum: 30 })}
      {@render measure('bermWidth', 'Width of a berm', 'length', {
        minimum: 0.1,
        maximum: 500,
      })}
      {@render measure('depth', 'Ground below the toe', 'length', { minimum: 0.1, maximum: 2000 })}
      <label for="{id}-toe">The toe is on the</label>
      <select id="{id}-toe" bind:value={brief.toe}>
        <option value="left">Left</option>
        <option value="right">Right</option>
      </select>
    </div>
    <div class="group">
      <h2><label for="{id}-water">Water table</label></h2>
      <input id="{id}-water" type="checkbox" bind:checked={brief.hasWater} />
      {#if brief.hasWater}
        {@render measure('waterBelowCrest', 'Depth behind the crest', 'length', {
          minimum: 0,
          maximum: 4000,
        })}
        {@render measure(
          'waterBelowToe',
          'Depth at the toe',
          'length',
          { minimum: -2000, maximum: 2000 },
          'Negative for standing water.',
        )}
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
  </div>
  <div class="ground">
    <div class="preview">
      <SectionSketch {file} label="The slope, to scale" levels={[brief.height, 0, ...layerLevels(brief)]} />
    </div>
    <LayerTable
      bind:layers={brief.layers}
      colours={Object.values(file.materials ?? {}).map(({ color }) => color)}
    />
  </div>
  <div class="foot">
    {#if attempt.fault}<Alert>{attempt.fault}</Alert>{:else}<p class="muted">
        All of this can be changed afterwards.
      </p>{/if}
    <button class="button primary" onclick={create}>Create the project</button>
  </div>
</div>

<style>
  .wizard {
    display: grid;
    grid-template-columns: 300px minmax(0, 1fr);
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
  }
  .questions {
    border-right: 1px solid var(--border);
  }
  .group {
    display: grid;
    grid-template-columns: 1fr 112px;
    align-items: baseline;
    gap: var(--space-1) var(--space-2);
    padding: var(--space-3) var(--space-4);
  }
  .group + .group {
    border-top: 1px solid var(--border);
  }
  .group > label {
    color: var(--text-muted);
  }
  .whole,
  .help {
    grid-column: 1 / -1;
  }
  .help {
    font-size: var(--text-xs);
    text-align: right;
  }
  [type='checkbox'] {
    place-self: center end;
  }
  .preview {
    height: 320px;
    padding: var(--space-2);
    border-bottom: 1px solid var(--border);
    background: var(--paper);
  }
  .foot {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-4);
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
  }
  @media (width < 900px) {
    .wizard {
      grid-template-columns: minmax(0, 1fr);
    }
    .questions {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(300px, 1fr));
      align-items: start;
      order: 1;
      border-top: 1px solid var(--border);
      border-right: 0;
    }
    .group + .group {
      border-top: 0;
    }
    .group:first-child {
      grid-column: 1 / -1;
    }
    .group:nth-child(2) {
      grid-row: span 3;
    }
    .foot {
      order: 2;
    }
    .preview {
      height: 220px;
    }
  }
</style>
