import type { Path } from '@berm/fields';
import type { Field } from '@berm/presentation';
import { type Component, createContext } from 'svelte';

export interface FieldListProps {
  readonly group: Field;
  readonly path: Path;
  /** Given only for the outermost list: the keys that are shown elsewhere. */
  readonly omit?: readonly string[];
}

/** A list holds groups, which hold lists. They get it from here, so that no imports run in a circle. */
export const [getFieldList, setFieldList] = createContext<Component<FieldListProps>>();
