<script lang="ts">
  const LEAST_PX = 38;
  const KEY_STEP_PX = 32;

  /** It sits on the top edge of its parent, and reports the height that the parent should take. */
  const { label, onresize }: { label: string; onresize: (height: number) => void } = $props();

  let bar = $state<HTMLElement>();
  let height = $state(0);

  $effect(() => {
    const observer = new ResizeObserver(() => (height = bar?.parentElement?.offsetHeight ?? 0));
    observer.observe(bar!.parentElement!);
    return () => observer.disconnect();
  });

  function onpointermove({ pointerId, clientY }: PointerEvent): void {
    if (!bar?.hasPointerCapture(pointerId)) return;
    onresize(Math.max(LEAST_PX, Math.round(bar.parentElement!.getBoundingClientRect().bottom - clientY)));
  }

  function onkeydown({ key }: KeyboardEvent): void {
    const way = { ArrowUp: 1, ArrowDown: -1 }[key];
    if (way) onresize(Math.max(LEAST_PX, height + way * KEY_STEP_PX));
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  bind:this={bar}
  role="separator"
  tabindex="0"
  aria-label={label}
  aria-valuenow={height}
  aria-valuemin={LEAST_PX}
  aria-valuemax={window.innerHeight}
  onpointerdown={({ pointerId }) => bar?.setPointerCapture(pointerId)}
  {onpointermove}
  {onkeydown}
></div>

<style>
  div {
    position: absolute;
    inset: -5px 0 auto;
    z-index: 2;
    height: 8px;
    padding-block: 3px;
    background-clip: content-box;
    cursor: row-resize;
    outline: none;
    touch-action: none;
  }
  div:hover,
  div:focus-visible {
    background-color: var(--accent);
  }
</style>
