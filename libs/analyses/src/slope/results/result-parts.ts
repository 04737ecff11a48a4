import type { Message, Table } from '@berm/analysis';
import type { Figure } from '@berm/drawing';

/** What one feature of an analysis adds to its result. */
export interface ResultPart {
  readonly messages?: readonly Message[];
  readonly tables?: readonly Table[];
  readonly figures?: readonly Figure[];
}

export function joined(parts: readonly ResultPart[]): Required<ResultPart> {
  return {
    messages: parts.flatMap(({ messages = [] }) => messages),
    tables: parts.flatMap(({ tables = [] }) => tables),
    figures: parts.flatMap(({ figures = [] }) => figures),
  };
}
