import { formatPath, type Path } from '@berm/fields';

/** A value that is wrong by itself: its place, and why. */
export interface FieldError {
  readonly path: Path;
  readonly message: string;
}

/** Input refused at the door. Its message has one line for each bad field. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly errors: readonly FieldError[];

  constructor(errors: readonly FieldError[]) {
    super(errors.map(formatFieldError).join('\n'));
    this.errors = errors;
  }

  static at(path: Path, message: string): InputError {
    return new InputError([{ path, message }]);
  }
}

export function formatFieldError({ path, message }: FieldError): string {
  return path.length > 0 ? `${formatPath(path)}: ${message}` : message;
}
