import type { Ending } from '$lib/live/connection.svelte.ts';

export const ENDING_TEXTS: Readonly<Record<Ending, string>> = {
  'signed-out':
    'You have been signed out. Any unsaved edits are kept in this browser until you sign in again.',
  'no-access': 'This project does not exist, or is not shared with you.',
  outdated: 'Berm has been updated on the server. Reload the page to go on.',
};
