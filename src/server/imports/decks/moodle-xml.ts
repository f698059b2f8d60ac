import type { DeckReading } from '@/lib/decks/reading'
import { childAt, childrenOf, parseXml, textOf, type Element } from '../files/xml'
import { decodeText } from '../tables/encoding'
import { MOST_ROWS_READ, tooManyRows } from '../tables/table'
import type { Shown } from './html-text'
import { moodleReading, readMoodleText, type MoodleQuestion } from './moodle-question'

const BYTES_SEARCHED = 4000
const NO = /^(0|false)$/i

export function isMoodleXml(bytes: Uint8Array): boolean {
  const start = decodeText(bytes.subarray(0, BYTES_SEARCHED)) ?? ''
  return /^\s*<(\?xml|!|quiz\s*>\s*<)/.test(start) && /<quiz[\s>/]/.test(start)
}

/** Some programs write a text's HTML as elements, and not as text. */
function htmlOf(node: Element | string): string {
  if (typeof node === 'string') return node
  const { name, attributes, children } = node
  return `<${name}${attributes.src ? ` src="${attributes.src}"` : ''}>${children.map(htmlOf).join('')}</${name}>`
}

function shownBy(element: Element | undefined, usualFormat?: string): Shown {
  const find = (address: string): Buffer | undefined => {
    const name = address.replace(/\?.*/, '').split('/').at(-1)
    const file = childrenOf(element, 'file').find(({ attributes }) => attributes.name === name)
    return file && Buffer.from(textOf(file), 'base64')
  }
  const html = (childAt(element, 'text') ?? element)?.children.map(htmlOf).join('') ?? ''
  return readMoodleText(
    html,
    usualFormat === 'plain' ? usualFormat : (element?.attributes.format ?? usualFormat),
    find,
  )
}

function toQuestion(question: Element, row: number): MoodleQuestion {
  const type = question.attributes.type?.toLowerCase() ?? ''
  const setting = (name: string): string => textOf(childAt(question, name)).trim()
  const prompt = shownBy(childAt(question, 'questiontext'))
  // Moodle 1.9 kept a question's picture beside its text.
  if (setting('image_base64')) prompt.pictures.push(Buffer.from(setting('image_base64'), 'base64'))
  const answers = childrenOf(question, 'answer').map((answer) => ({
    ...shownBy(answer, /^(shortanswer|numerical)$/.test(type) ? 'plain' : undefined),
    weight: Number(answer.attributes.fraction) || 0,
    tolerance: Number(textOf(childAt(answer, 'tolerance'))),
    feedback: shownBy(childAt(answer, 'feedback')).text,
  }))
  const pairs = childrenOf(question, 'subquestion').map((pair) => {
    const [stem, answer] = [shownBy(pair), shownBy(childAt(pair, 'answer'))]
    return { text: answer.text, stem: stem.text, pictures: [...stem.pictures, ...answer.pictures], weight: 0 }
  })
  const unit = childrenOf(childAt(question, 'units'), 'unit').find(
    (each) => Number(textOf(childAt(each, 'multiplier'))) === 1,
  )
  return {
    row,
    type,
    prompt,
    answers: [...answers, ...pairs],
    unit: textOf(childAt(unit, 'unit_name')).trim(),
    isMultiple: NO.test(setting('single')) || /^(multichoiceset|oumultiresponse)$/.test(type),
    keepsOrder: NO.test(setting('shuffleanswers')),
    capitalsCount: setting('usecase') === '1',
    feedback: shownBy(childAt(question, 'generalfeedback')).text,
  }
}

export function readMoodleXml(bytes: Uint8Array): DeckReading {
  const questions: MoodleQuestion[] = []
  parseXml(bytes, (element) => {
    if (element.name !== 'question') return false
    if (element.attributes.type !== 'category') questions.push(toQuestion(element, questions.length + 1))
    if (questions.length > MOST_ROWS_READ) throw tooManyRows()
    return true
  })
  return moodleReading('moodle', questions)
}
