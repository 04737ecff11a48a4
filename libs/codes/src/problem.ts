/** Something that the engineer must know about a code, its load cases or its site. An error means no numbers. */
export interface Problem {
  readonly severity: 'error' | 'warning' | 'info';
  readonly code: string;
  /** Load cases and own combinations appear as their id in double quotes. */
  readonly text: string;
}

export function problem(severity: Problem['severity'], code: string, text: string): Problem {
  return { severity, code, text };
}

export function hasError(problems: readonly Problem[]): boolean {
  return problems.some(({ severity }) => severity === 'error');
}
