import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage'
import { afterEach, expect, test, vi } from 'vitest'
import { createTranslator } from '@/lib/language/translator'
import { questionTable, reportOf } from './report'

afterEach(() => vi.unstubAllGlobals())

test('in another language, the commonest mistake keeps its name', () => {
  const phrases = { metres: 'Meter', litres: 'Liter', 'Measured a length': 'Eine Länge gemessen' }
  const compiled = Object.entries(phrases).map(([english, german]) => [
    english,
    compileMessageOrThrow(german),
  ])
  vi.stubGlobal(
    'abacadeTranslator',
    createTranslator({ language: 'de', messages: {}, phrases: Object.fromEntries(compiled) }),
  )
  const question = {
    kind: 'choice',
    prompt: '?',
    choices: [{ text: 'litres' }, { text: 'metres' }],
    right: [0],
    mistakes: [{ given: 'metres', name: 'Measured a length' }],
    about: { subject: 'measures' },
  }
  const sheets = { ana: { from: 0, marks: [{ given: [1], isRight: false }] } }
  const report = reportOf({ questions: [question], sheets }, [{ playerId: 'ana', name: 'Ana' }])
  expect(questionTable(report)[1]).toEqual([1, '?', 'Liter', 0, 1, 0, 'Meter', 1, 'Eine Länge gemessen'])
})
