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
