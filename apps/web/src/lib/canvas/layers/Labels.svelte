<script lang="ts">
  import { placeLabels } from '@berm/drawing';
  import { resultLabels, resultLines } from '@berm/presentation';
  import { modelLabels } from '../labels.ts';
  import type { Sheet } from '../sheet.svelte.ts';
  import Lettering from './Lettering.svelte';

  const { sheet }: { sheet: Sheet } = $props();

  const AXES = { left: 36, bottom: 20 };

  const withinAxes = $derived({
    width: sheet.view.width,
    height: sheet.view.height - AXES.bottom,
    left: AXES.left,
  });
  const ofModel = $derived(modelLabels(sheet));
  const labels = $derived(
    placeLabels(
      [...resultLabels(sheet.overlays, sheet.view, sheet.system), ...ofModel],
      withinAxes,
      resultLines(sheet.overlays, sheet.view),
    ),
  );
</script>

<Lettering {labels} isStale={sheet.run?.stale} />
