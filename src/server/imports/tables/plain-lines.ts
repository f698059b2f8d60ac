const TABLE_RULE = /^\|?(?: *:?-+:? *\|)+(?: *:?-+:? *)?$/

/** A Markdown table's line, with tabs between its cells. */
function untabled(line: string): string {
  if (TABLE_RULE.test(line.trim())) return ''
  if (!line.startsWith('|')) return line
  const cells = line
    .trim()
    .slice(1)
    .replace(/\|$/, '')
    .split(/(?<!\\)\|/)
  return cells.map((cell) => cell.trim().replaceAll('\\|', '|')).join('\t')
}

/** A text with one kind of line end, and without the Markdown that it has when copied from a chat. Lines keep their numbers. */
export function plainLines(written: string): string {
  const text = written.replace(/\r{0,2}\n|[\r\u2028]/g, '\n')
  const unfenced = /^\s*```/.test(text) ? text.replace(/^```\w*$/gm, '') : text
  return /^\|.*\n\| *:?-+:? *\|/m.test(unfenced) ? unfenced.split('\n').map(untabled).join('\n') : unfenced
}
