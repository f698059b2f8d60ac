import type { ReactNode } from 'react'
import { css } from '@styled/css'

const prose = css({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  gap: '2',
  overflowWrap: 'anywhere',
  '& h3': { mt: '1', fontSize: 'lg', fontWeight: 'black' },
  '& ul': { ps: '6', listStyle: 'disc' },
  '& ol': { ps: '6', listStyle: 'decimal' },
  '& pre': { whiteSpace: 'pre-wrap', fontSize: 'sm' },
  '& td': { minW: '5em', py: '1', pe: '3', borderTopWidth: '2px', borderColor: 'line', verticalAlign: 'top' },
  '& tr:first-child td': { borderTopWidth: '0', fontWeight: 'black' },
})

const ITEM = /^(?:[-*+]|\d+\.) /m
const plain = (text: string): string =>
  text.replace(/!?\[([^\][]{0,200})\]\([^()]{0,500}\)/g, '$1').replace(/\*\*|`/g, '')

function Block({ text }: { text: string }): ReactNode {
  if (text.startsWith('```')) return <pre>{text.replace(/^```.*\n?/gm, '')}</pre>
  if (text.startsWith('#')) return <h3>{plain(text.replace(/^#+ */, ''))}</h3>
  if (text.search(ITEM) === 0) {
    const List = /^\d/.test(text) ? 'ol' : 'ul'
    return (
      <List>
        {text
          .split(ITEM)
          .slice(1)
          .map((item, at) => (
            <li key={at}>{plain(item)}</li>
          ))}
      </List>
    )
  }
  if (!text.startsWith('|')) return <p>{plain(text)}</p>
  const rows = text.split('\n').filter((row) => !/^[|:\s-]*$/.test(row))
  return (
    <table>
      <tbody>
        {rows.map((row, at) => (
          <tr key={at}>
            {row
              .split('|')
              .slice(1, -1)
              .map((cell, column) => (
                <td key={column}>{plain(cell)}</td>
              ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}

/** A README's headings, lists and tables, without its title. Its links, pictures and HTML stay text. */
export function SafeText({ text }: { text: string }): ReactNode {
  const blocks = text
    .replaceAll('\r', '')
    .replace(/^# .*/, '')
    .replace(/^#.*$/gm, '\n$&\n')
    .split(/\n{2,}/)
  return (
    <div dir="auto" className={prose}>
      {blocks.map((block, at) => block.trim() && <Block key={at} text={block.trim()} />)}
    </div>
  )
}
