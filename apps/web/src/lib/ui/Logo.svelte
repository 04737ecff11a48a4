<script lang="ts">
  const { size = 22 }: { size?: number } = $props();
</script>

<img src="/favicon.svg" alt="" width={size} height={size} />
