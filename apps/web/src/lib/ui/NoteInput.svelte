<script lang="ts">
  import { TEXT_LIMITS } from '@berm/protocol';

  let {
    label,
    value = $bindable(),
    required = false,
  }: { label: string; value: string; required?: boolean } = $props();
</script>

<label>
  <span>{label}</span>
  <textarea rows="3" maxlength={TEXT_LIMITS.note} {required} bind:value></textarea>
</label>

<style>
  label {
    display: grid;
    gap: var(--space-1);
  }
  span {
    font-size: var(--text-sm);
    font-weight: 500;
  }
</style>
