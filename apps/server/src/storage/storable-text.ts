/** PostgreSQL's text cannot hold a NUL. JSON escapes it, so only plain columns, such as a project's title, lose one. */
export function storableText(text: string): string {
  return text.replaceAll('\0', '\uFFFD');
}
