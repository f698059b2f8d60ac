/** "Ana", "Ana and Ben", "Ana, Ben and Cal". */
export function listed(words: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(words)
}
