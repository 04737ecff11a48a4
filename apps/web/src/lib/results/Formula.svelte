<script lang="ts">
  import { splitSymbol } from '@berm/presentation';

  /** Sets the subscripts of the `symbols` in a text. With none given, the text is one symbol. */
  const { text, symbols }: { text: string; symbols?: readonly string[] } = $props();

  const parts = $derived(
    symbols
      ? text.split(/([\p{L}\d′]+)/u).map((word) => (symbols.includes(word) ? splitSymbol(word) : [word, '']))
      : [splitSymbol(text)],
  );
</script>

{#each parts as [letter, subscript], index (index)}{letter}{#if subscript}<sub>{subscript}</sub>{/if}{/each}

<style>
  sub {
    line-height: 0;
  }
</style>
