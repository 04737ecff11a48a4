<script lang="ts">
  import { placeLabels } from '@berm/drawing';
  import { resultLabels } from '@berm/presentation';
  import { modelLabels } from '../labels.ts';
  import type { Sheet } from '../sheet.svelte.ts';
  import Lettering from './Lettering.svelte';

  const { sheet }: { sheet: Sheet } = $props();

  const ofModel = $derived(modelLabels(sheet));
  const labels = $derived(
    placeLabels([...resultLabels(sheet.overlays, sheet.view, sheet.system), ...ofModel], sheet.view),
  );
</script>

<Lettering {labels} isStale={sheet.run?.stale} />
