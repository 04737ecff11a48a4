/** In rising order of trouble: a run of several files exits with the highest. */
export const ExitCode = { ok: 0, failed: 1, invalid: 2 } as const;
