import type { Quantity } from '@berm/units';

/** The words that a form shows for a field. */
export interface FieldText {
  readonly title: string;
  /** One line of help. */
  readonly description?: string;
  /** A few words for what applies while the field is left empty. */
  readonly whenEmpty?: string;
  /** Folded away until asked for. */
  readonly advanced?: boolean;
  /** A form shows it only while it has a value. */
  readonly onlyWhenSet?: boolean;
  /** A study's setting that means something only for this kind of analysis. */
  readonly onlyFor?: string;
  /** What a report says of each value of an enumeration. */
  readonly explanations?: Readonly<Record<string, string>>;
}

/** A study's number has the quantity of the input picked beside it, or of the result's value that it reads. */
export type QuantitySource = 'input' | 'result';

/** One column of a point list or table. */
export interface ColumnMeta {
  readonly title: string;
  readonly quantity: Quantity;
  readonly quantityOf?: QuantitySource;
}

/** A typical value that a form offers for a number. */
export interface Suggestion {
  readonly label: string;
  readonly value: number;
}

/** What a schema says about a field, beyond its type and range. It appears in the JSON Schema under these keys. */
export interface FieldMeta extends FieldText {
  readonly widget?:
    'point' | 'range' | 'points' | 'rows' | 'colour' | 'notes' | 'collection' | 'input' | 'result' | 'hidden';
  readonly quantity?: Quantity;
  readonly quantityOf?: QuantitySource;
  /** An angle that means something beyond its range too, so that a study may take it there. */
  readonly periodic?: boolean;
  /** The collection of its own study among whose inputs an input is picked. */
  readonly among?: string;
  /** The name of each value of an enumeration. */
  readonly labels?: Readonly<Record<string, string>>;
  /** The top-level collection whose ids this field, or each of its items, takes. */
  readonly reference?: string;
  /** The only kind of those entities that a form offers. */
  readonly referenceKind?: string;
  readonly columns?: readonly ColumnMeta[];
  readonly suggestions?: readonly Suggestion[];
}
