import { toasts } from '$lib/ui/toasts.svelte.ts';
import type { Path } from '@berm/fields';
import type { Field } from '@berm/presentation';

/** What every control takes. */
export interface FieldProps {
  readonly field: Field;
  readonly path: Path;
  /** It must be given, and has no default. */
  readonly required: boolean;
}

/** For controls that have no place of their own to say why an edit was refused. */
export function announce(refusal: string | undefined): void {
  if (refusal) toasts.show(refusal, { tone: 'error' });
}
