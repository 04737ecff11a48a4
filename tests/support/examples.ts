const files: Record<string, any> = import.meta.glob('../../docs/examples/*.json', {
  eager: true,
  import: 'default',
});

/** The projects of `docs/examples`, by the names of their files. They are shared: change only a copy. */
export const EXAMPLES: Record<string, any> = Object.fromEntries(
  Object.entries(files).map(([path, file]) => [/([^/]+)\.json$/.exec(path)![1], file]),
);

/** Each analysis of a kind among them. */
export function examplesOf(kind: string): { name: string; file: any; id: string }[] {
  return Object.entries(EXAMPLES).flatMap(([name, file]) =>
    Object.keys(file.analyses).flatMap((id) => (file.analyses[id].kind === kind ? { name, file, id } : [])),
  );
}
