import { t, worded } from '@/lib/language/words'
import { shownText } from '@/lib/questions/shown'
import { PART_WORDS, percentage, type GameResult } from '../game/result'
import type { Seat } from '../game/seat'
import type { Cell } from '@/lib/csv'
import { mistakeIn, promptWords, shownRightWords, wordsOf } from '@/lib/questions/wording'
import { isScored } from '@/lib/questions/question'
import { countRight } from './standings'
import { teamOf, wasAsked, type Sheet } from './state'
import type { Answered, RoundsView } from './view'

export interface PupilRow {
  seat: Seat
  sheet: Sheet
  right: number
  asked: number
  /** Such as that they came late. */
  note: string | null
}

export interface QuestionRow {
  number: number
  question: Answered
  right: number
  asked: number
  /** The wrong answer that most gave. */
  commonMistake: { words: string; count: number; name?: string } | null
}

export interface Report {
  pupils: PupilRow[]
  questions: QuestionRow[]
}

/** Bots are left out: they would blur how the people did. */
export function reportOf(
  { questions, sheets }: NonNullable<RoundsView['review']>,
  seats: readonly Seat[],
  result?: GameResult | null,
): Report {
  const pupils = seats
    .flatMap((seat) => {
      const sheet = sheets[seat.playerId]
      if (!sheet || seat.bot) return []
      const part = result?.players.find(({ playerId }) => playerId === seat.playerId)?.part
      const note =
        part && part !== 'stood-in'
          ? PART_WORDS[part]
          : sheet.excused?.length
            ? t('Away for {count}', { count: sheet.excused.length })
            : null
      return { seat, sheet, ...countRight(sheet), note }
    })
    .sort((a, b) => a.seat.name.localeCompare(b.seat.name))
  return {
    pupils,
    questions: questions.map((question, index) => {
      const marks = pupils
        .filter(({ sheet }) => wasAsked(sheet, index))
        .map(({ sheet }) => sheet.marks[index])
      const mistakes = new Map<string, number>()
      for (const mark of marks) {
        const words = mark && !mark.isRight ? wordsOf(question, mark.given) : null
        if (words !== null) mistakes.set(words, (mistakes.get(words) ?? 0) + 1)
      }
      const [most] = [...mistakes].sort((a, b) => b[1] - a[1])
      return {
        number: index + 1,
        question,
        right: marks.filter((mark) => mark?.isRight).length,
        asked: marks.length,
        commonMistake: most ? { words: most[0], count: most[1], name: mistakeIn(question, most[0]) } : null,
      }
    }),
  }
}

const share = ({ right, asked }: { right: number; asked: number }): Cell =>
  asked > 0 ? percentage(right, asked) : null

/** A row for each pupil, with two columns for each question: the answer, and 1 or 0. */
export function pupilTable({ pupils, questions }: Report): Cell[][] {
  const heads = questions.flatMap(({ number, question }) => [
    `${number}. ${shownText(promptWords(question), question)}`,
    t('{number}. Right?', { number }),
  ])
  const hasNotes = pupils.some(({ note }) => note)
  const rows = pupils.map((pupil) => {
    const { seat, sheet, right, asked } = pupil
    const answers = questions.flatMap(({ question }, index): Cell[] => {
      const mark = sheet.marks[index]
      if (!wasAsked(sheet, index)) return [null, null]
      return [
        mark ? shownText(wordsOf(question, mark.given), question) : null,
        isScored(question) ? Number(mark?.isRight ?? false) : null,
      ]
    })
    return [
      seat.name,
      sheet.team === null ? null : worded(teamOf(sheet.team).name),
      sheet.score,
      right,
      asked,
      share(pupil),
      ...answers,
      ...(hasNotes ? [worded(pupil.note)] : []),
    ]
  })
  return [
    [
      t('Pupil'),
      t('Team'),
      t('Points'),
      t('Right'),
      t('Asked'),
      t('Percent right'),
      ...heads,
      ...(hasNotes ? [t('Note')] : []),
    ],
    ...rows,
  ]
}

export function questionTable({ questions }: Report): Cell[][] {
  const hasNames = questions.some(({ commonMistake }) => commonMistake?.name)
  const rows = questions.map((row) => {
    const { number, question, right, asked, commonMistake } = row
    return [
      number,
      shownText(promptWords(question), question),
      shownRightWords(question),
      right,
      asked,
      share(row),
      commonMistake && shownText(commonMistake.words, question),
      commonMistake?.count ?? null,
      ...(hasNames ? [worded(commonMistake?.name) ?? null] : []),
    ]
  })
  return [
    [
      t('Number // of a question'),
      t('Question'),
      t('Right answer'),
      t('Right'),
      t('Asked'),
      t('Percent right'),
      t('Commonest mistake'),
      t('Made by'),
      ...(hasNames ? [t('What they did')] : []),
    ],
    ...rows,
  ]
}
