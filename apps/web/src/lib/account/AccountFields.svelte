<script lang="ts">
  import TextInput from '$lib/ui/TextInput.svelte';

  let {
    details = $bindable(),
    isNew,
  }: { details: { name: string; email: string; password: string }; isNew: boolean } = $props();
</script>

{#if isNew}<TextInput
    label="Name"
    autocomplete="name"
    maxlength={200}
    autofocus
    bind:value={details.name}
  />{/if}
<TextInput label="Email" type="email" autocomplete="username" bind:value={details.email} />
<TextInput
  label="Password"
  help={isNew ? 'At least 8 characters.' : undefined}
  type="password"
  autocomplete={isNew ? 'new-password' : 'current-password'}
  minlength={isNew ? 8 : undefined}
  bind:value={details.password}
/>
