/** Resolves at SIGINT or SIGTERM, which from now on no longer end the process by themselves. */
export function stopRequested(): Promise<unknown> {
  return new Promise((resolve) => {
    process.on('SIGINT', resolve);
    process.on('SIGTERM', resolve);
  });
}
