<script lang="ts" module>
  export type Tone = 'plain' | 'accent' | 'pass' | 'warn' | 'fail';
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';

  const { tone = 'plain', children }: { tone?: Tone; children: Snippet } = $props();
</script>

<span
  style:color={tone === 'plain' ? undefined : `var(--${tone})`}
  style:background={tone === 'plain' ? undefined : `var(--${tone}-soft)`}
>
  {@render children()}
</span>

<style>
  span {
    flex: none;
    padding: 1px 7px;
    border-radius: 9px;
    background: var(--surface-sunken);
    color: var(--text-muted);
    font-size: var(--text-xs);
    font-weight: 500;
    white-space: nowrap;
  }
</style>
