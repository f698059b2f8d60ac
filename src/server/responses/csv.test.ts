import { expect, test } from 'vitest'
import { toCsv, type Cell } from '@/lib/csv'
import { csvResponse } from './csv'

test.each<[Cell, string]>([
  ['=1+1', `"'=1+1"`],
  ['+1', `"'+1"`],
  ['-1', `"'-1"`],
  ['@SUM(A1)', `"'@SUM(A1)"`],
  [' =1+1', `"' =1+1"`],
  ['=1+1\nmore', `"'=1+1\nmore"`],
  ['＝1+1', `"'＝1+1"`],
  ['Zoë "Zo", Jr; 2', '"Zoë ""Zo"", Jr; 2"'],
  [-4, '-4'],
  [0, '0'],
  [null, ''],
])('%j is written as %s', (cell, written) => {
  expect(toCsv([['a', cell]])).toBe(`\ufeff"a",${written}\r\n`)
})

test('a title cannot break out of its header', () => {
  expect(csvResponse('3É "x"\r\n/..', []).headers.get('content-disposition')).toBe(
    `attachment; filename="3_-x.csv"; filename*=UTF-8''3%C3%89-x.csv`,
  )
})
