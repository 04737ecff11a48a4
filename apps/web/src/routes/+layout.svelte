<script lang="ts">
  import '@fontsource-variable/inter';
  import '../app.css';

  let { children } = $props();
</script>

{@render children()}
