import type { DeckReading } from '@/lib/decks/reading'
import { phrase } from '@/lib/language/phrase'
import { MOST_ROWS_READ, tooManyRows } from '../tables/table'
import type { Shown } from './html-text'
import {
  decimal,
  moodleReading,
  readMoodleText,
  type MoodleAnswer,
  type MoodleQuestion,
} from './moodle-question'

const ESCAPABLE = '\\:#={}~n'
/** While a question is taken apart, each escaped sign is one of these, which no text holds. */
const STAND_INS = '\ufdd0\ufdd1\ufdd2\ufdd3\ufdd4\ufdd5\ufdd6\ufdd7'
const ANSWERS = /(?<![{\\}])\{\s*(?:[=~#]|[^{}\n]{1,100}\s~|(?:T|F|TRUE|FALSE)\s*[#}])/
const FORMAT = /^\s*\[(html|moodle|plain|markdown)\]/
const LENGTH_SEARCHED = 100_000

interface Block {
  row: number
  text: string
}

const hidden = (text: string): string =>
  text.replace(/\\([\\:#={}~n])/g, (_, sign: string) => STAND_INS.charAt(ESCAPABLE.indexOf(sign)))

function shown(written: string, usualFormat?: string): Shown {
  const [mark = '', format = usualFormat] = FORMAT.exec(written) ?? []
  const text = written
    .slice(mark.length)
    .replace(/[\ufdd0-\ufdd7]/g, (standIn) => ESCAPABLE.charAt(STAND_INS.indexOf(standIn)).replace('n', '\n'))
  return readMoodleText(text, format)
}

/** An empty line ends a question. People also leave it out, and put one among the answers. */
function toBlocks(text: string): Block[] {
  const blocks: Block[] = []
  let [state, isApart] = ['asking', true]
  for (const [index, written] of hidden(text).split('\n').entries()) {
    const line = written.trim()
    if (line.startsWith('//')) continue
    if (!line || line.startsWith('$CATEGORY:')) {
      isApart = true
      continue
    }
    const last = blocks.at(-1)
    const goesOn = isApart
      ? (state === 'answering' ? /^[=~#}]/ : /^\{(?![^}]*\}.)/).test(line) && state !== 'answered'
      : state !== 'answered' || !/^::|\{/.test(line)
    if (last && goesOn) last.text += `\n${line}`
    else if (blocks.push({ row: index + 1, text: line }) > MOST_ROWS_READ) throw tooManyRows()
    else state = 'asking'
    const balance = line.lastIndexOf('{') - line.lastIndexOf('}')
    if (balance !== 0) state = balance > 0 ? 'answering' : 'answered'
    isApart = false
  }
  return blocks
}

function toAnswer(written: string, format: string | undefined): MoodleAnswer {
  const [, sign, weight, text = '', feedback = ''] =
    /^([=~]?)\s*(?:%(-?[\d.]+)%)?([^#]*)#?(.*)/s.exec(written) ?? []
  return {
    ...shown(text, format),
    weight: weight ? Number(weight) : sign === '~' ? 0 : 100,
    feedback: shown(feedback, format).text,
  }
}

function toPair(written: string, format: string | undefined): MoodleAnswer {
  const [stem = '', ...rest] = written.split('->')
  return { ...shown(rest.join('->'), 'plain'), stem: shown(stem, format).text, weight: 0 }
}

/** "3.14:0.01" is a value and its tolerance, and "1..5" is a range. */
function withTolerance(answer: MoodleAnswer): MoodleAnswer {
  const [low = 0, high] = answer.text.split('..').map(Number)
  if (high !== undefined) return { ...answer, text: decimal((low + high) / 2), tolerance: (high - low) / 2 }
  const [text = '', tolerance] = answer.text.split(':')
  return { ...answer, text: text.trim(), tolerance: Number(tolerance) }
}

function answersIn(
  written: string,
  format: string | undefined,
): Pick<MoodleQuestion, 'type' | 'answers' | 'isMultiple' | 'problem'> {
  const body = written.replace(/####.*/s, '').trim()
  const listed = (text: string, as?: string): MoodleAnswer[] =>
    text.split(/(?=[=~])/).flatMap((answer) => (answer.trim() ? toAnswer(answer.trim(), as) : []))
  if (!body) return { type: 'essay', answers: [] }
  if (body.startsWith('#')) {
    const answers = listed(body.slice(1), 'plain')
      .filter(({ weight }) => weight > 0)
      .map(withTolerance)
    const isSound = answers.every(({ text }) => Number.isFinite(Number(text.replace(',', '.'))))
    return {
      type: 'numerical',
      answers,
      problem: isSound ? undefined : phrase('Its answer is not a number.'),
    }
  }
  if (body.includes('~')) {
    // Among choices, one without a sign is wrong.
    const answers = listed(body.replace(/^(?![=~])/, '~'), format)
    const isMultiple =
      !body.includes('=') &&
      answers.filter(({ weight }) => weight > 0).length > 1 &&
      answers.every(({ weight }) => weight < 100)
    // With one answer to a line, a sign further along was meant as text.
    const lines = body.split('\n')
    const hasBareSign =
      lines.length > 1 &&
      lines.every((line) => /^[=~]/.test(line)) &&
      lines.some((line) => /^.[^~]*=/.test(line))
    return {
      type: 'multichoice',
      answers: hasBareSign ? lines.map((line) => toAnswer(line, format)) : answers,
      isMultiple,
    }
  }
  if (body.includes('=') && body.includes('->'))
    return {
      type: 'matching',
      answers: body
        .split('=')
        .slice(1)
        .map((pair) => toPair(pair, format)),
    }
  const [, truth] = /^(T|F|TRUE|FALSE)\s*(#|$)/i.exec(body) ?? []
  // The first feedback is for those who were wrong.
  if (truth)
    return {
      type: 'truefalse',
      answers: [toAnswer(`${/^t/i.test(truth)}#${body.split('#')[1] ?? ''}`, format)],
    }
  return { type: 'shortanswer', answers: listed(body, 'plain') }
}

function toQuestion({ row, text: written }: Block): MoodleQuestion {
  const [title = '', name = ''] = /^::(.*?)::\s*/s.exec(written) ?? []
  const [before = '', body, after = '', ...more] = written.slice(title.length).split(/[{}]/)
  const isGap = after.trim() !== ''
  // "Two and two make {=4}." has a gap, and "What is pi? {#3.14}." has none.
  const isAsked = /[?:]\s*$/.test(before) && after.trim() === '.'
  const prompt = shown((isGap && !isAsked ? `${before}_____${after}` : before).trim() || name)
  if (body === undefined) return { row, prompt, type: 'description', answers: [] }
  const format = FORMAT.exec(before)?.[1]
  const question = {
    row,
    prompt,
    feedback: shown(/####(.*)/s.exec(body)?.[1] ?? '', format).text,
    ...answersIn(body, format),
  }
  if (more.length > 0)
    return {
      ...question,
      problem: phrase(
        'It has more than one pair of braces. Write {open} and {close} for those that are text.',
        { open: '\\{', close: '\\}' },
      ),
    }
  return /\{[^}]*\}/.test(written)
    ? question
    : {
        ...question,
        problem: phrase('Its answers are not between {open} and {close}.', { open: '{', close: '}' }),
      }
}

/** Moodle's GIFT, if the text is that. */
export function readGift(text: string): DeckReading | undefined {
  const start = text.slice(0, LENGTH_SEARCHED)
  const isNamed = /^\s{0,20}(\$CATEGORY:|::.{1,300}::)/m.test(start) && start.includes('{')
  if (!isNamed && !ANSWERS.test(start)) return undefined
  const sample = toBlocks(start)
  // In a list about programming, a few lines have such braces, and tabs part the sides.
  const asked = sample.filter(
    (block) => ANSWERS.test(block.text) && !/^[^{]*(\S\t|(\n[^{\n]*){8})/.test(block.text),
  )
  if (!isNamed && asked.length * 2 < sample.length) return undefined
  return moodleReading('gift', toBlocks(text).map(toQuestion))
}
