<script lang="ts">
  import '@fontsource-variable/inter';
  import Toaster from '$lib/ui/Toaster.svelte';
  import '../app.css';

  let { children } = $props();
</script>

{@render children()}
<Toaster />
