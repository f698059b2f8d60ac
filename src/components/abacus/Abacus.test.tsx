import { renderToStaticMarkup } from 'react-dom/server'
import { expect, test } from 'vitest'
import { Abacus } from './Abacus'

const labelsIn = (markup: string) => [...markup.matchAll(/aria-label="(.*?)"/g)].map(([, label]) => label)
const textIn = (markup: string) => markup.replace(/<.*?>/g, '')

test('an abacus to read tells its beads and never its value', () => {
  const markup = renderToStaticMarkup(<Abacus value={8675} />)
  expect(labelsIn(markup)).toEqual([expect.stringMatching(/^Abacus, thousands: five-bead and 3 one-beads; /)])
  expect(markup).not.toContain('8675')
  expect(textIn(markup)).toBe('')
})

test('numbers are shown on request, one for each column', () => {
  const markup = renderToStaticMarkup(<Abacus value={70} columns={3} showNumbers />)
  expect([...textIn(markup)].sort()).toEqual(['0', '0', '7'])
})

test('leaving out empty columns keeps the zeros that belong to the number', () => {
  const markup = renderToStaticMarkup(<Abacus value={50} columns={5} showEmptyColumns={false} />)
  expect(labelsIn(markup)).toEqual(['Abacus, tens: five-bead; ones: empty'])
})

test('an abacus to touch has a control for every column, and one stop for the Tab key', () => {
  const markup = renderToStaticMarkup(<Abacus value={0} columns={3} showEmptyColumns={false} interactive />)
  expect(labelsIn(markup)).toEqual(['Abacus', 'ones', 'tens', 'hundreds'])
  expect(markup.match(/tabindex="0"/g)).toHaveLength(1)
})

test.each([
  { value: 0, before: 0, after: 3, beads: 3, way: 'up' },
  { value: 1, before: 0, after: 3, beads: 2, way: 'up' },
  { value: 4, before: 4, after: 2, beads: 2, way: 'down' },
  { value: 3, before: 3, after: 8, beads: 1, way: 'down' },
  { value: 6, before: 6, after: 1, beads: 1, way: 'up' },
])(
  'at $value, the step from $before to $after points $beads beads $way',
  ({ value, beads, way, ...step }) => {
    const markup = renderToStaticMarkup(<Abacus value={value} highlight={{ place: 0, ...step }} />)
    const [, shown, drawn = ''] = /data-highlight="(\w+)"(.*?)<\/g>/.exec(markup) ?? []
    expect(shown).toBe(way)
    expect(drawn.match(/<path/g)).toHaveLength(beads + 1)
  },
)
