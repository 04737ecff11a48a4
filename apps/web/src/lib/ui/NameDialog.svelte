<script lang="ts">
  import { untrack } from 'svelte';
  import FormDialog from './FormDialog.svelte';
  import TextInput from './TextInput.svelte';

  interface Props {
    title: string;
    description?: string;
    action: string;
    initial?: string;
    onsubmit: (name: string) => Promise<unknown>;
    onclose: () => void;
  }

  const { initial = '', onsubmit, ...rest }: Props = $props();

  let name = $state(untrack(() => initial));
</script>

<FormDialog {...rest} onsubmit={() => onsubmit(name.trim())}>
  <TextInput label="Name" maxlength={200} autocomplete="off" bind:value={name} />
</FormDialog>
