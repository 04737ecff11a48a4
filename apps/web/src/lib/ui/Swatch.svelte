<script lang="ts">
  const { colour }: { colour: string | undefined } = $props();
</script>

<span style:background={colour}></span>

<style>
  span {
    flex: none;
    width: 12px;
    height: 12px;
    margin: 1px;
    border-radius: 3px;
    box-shadow: inset 0 0 0 1px rgb(128 128 128 / 45%);
  }
</style>
