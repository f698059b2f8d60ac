import { BRANCH, CHOICE, NOTE, PLACEHOLDER } from './phrase'

export interface Recognised {
  message: string
  values: Record<string, string | number>
}

/** One English form of a message, such as its singular. */
interface Form {
  message: string
  /** Its longest fixed text, which rules most sentences out without the pattern. */
  landmark: string
  /** It is no mere label, such as "{a} of {b}", which would be found in anybody's title. */
  isTelling: boolean
  fixedLength: number
  names: string[]
  /** The counts that choosing this form implies. */
  implied: Record<string, number>
  source: string
  pattern?: RegExp
}

const FEWEST_TELLING_LETTERS = 12
/** The end of one sentence and a part of the next, which no value is. "St. Lucia" is one. */
const STRADDLES = /([^t]|[^S]t)[.!?]\s.*[^.!?]$/s
const IMPLIED: Record<string, number> = { one: 1, two: 2, few: 3, other: 5 }

/** Such a value is somebody's own words, which are never translated. */
export function isUsersText(name: string, message: string): boolean {
  return (
    /(name|title|text|given|typed|quoted|shown|reason)s?\d?$/i.test(name) ||
    new RegExp(`["“]\\{${name}\\}`).test(message)
  )
}

const englishOf = (message: string): string => message.split(NOTE)[0] ?? ''

function spellings(text: string, implied: Form['implied'] = {}): [string, Form['implied']][] {
  const [whole, name = '', , branches = ''] = new RegExp(CHOICE.source).exec(text) ?? []
  if (!whole) return [[text, implied]]
  return [...branches.matchAll(BRANCH)].flatMap(([, key = '', branch = '']) =>
    spellings(
      text.replace(whole, () => branch.replace('#', `{_${name}}`)),
      { ...implied, [name]: IMPLIED[key] ?? Number(key.slice(1)) },
    ),
  )
}

function formsOf(message: string): Form[] {
  return spellings(englishOf(message)).map(([text, implied]) => {
    const parts = text.split(PLACEHOLDER)
    const fixed = parts.filter((_, at) => at % 2 === 0)
    const source = parts.map((part, at) => {
      if (at % 2 === 0) return part.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
      return part.startsWith('_') ? '(-?\\d[\\d,]*(?:\\.\\d+)?)' : '(.*?)'
    })
    return {
      message,
      landmark: fixed.reduce((longest, part) => (part.length > longest.length ? part : longest)),
      isTelling:
        /^[A-Z].*[.?!]$/.test(text) ||
        fixed.join('').replace(/[^a-z]/gi, '').length >= FEWEST_TELLING_LETTERS,
      fixedLength: fixed.join('').length,
      names: parts.filter((_, at) => at % 2 === 1),
      implied,
      source: `^${source.join('')}$`,
    }
  })
}

/** Undoes `phrase`: finds the message and the values that an English sentence was made from. */
export function recogniser(messages: string[]): (sentence: string) => Recognised | undefined {
  const plain = new Map(
    messages.filter((message) => !message.includes('{')).map((message) => [englishOf(message), message]),
  )
  let forms: Form[] | undefined

  function match(form: Form, sentence: string): Recognised | undefined {
    const found = (form.pattern ??= new RegExp(form.source, 's')).exec(sentence)
    if (!found) return undefined
    const values: Recognised['values'] = { ...form.implied }
    for (const [at, name] of form.names.entries()) {
      const text = found[at + 1] ?? ''
      if (STRADDLES.test(text) && !isUsersText(name, form.message)) return undefined
      const isWords = /[a-z]{3}/i.test(text) && !isUsersText(name, form.message)

      if (isWords && !form.isTelling && (text === sentence || !recognise(text))) return undefined
      if (name.startsWith('_')) values[name.slice(1)] = Number(text.replaceAll(',', ''))
      else values[name] = String(Number(text)) === text ? Number(text) : text
    }
    return { message: form.message, values }
  }

  function recognise(sentence: string): Recognised | undefined {
    const message = plain.get(sentence)
    if (message) return { message, values: {} }
    // The form that fixes the most is tried first.
    forms ??= messages
      .filter((each) => each.includes('{'))
      .flatMap(formsOf)
      .sort((a, b) => b.fixedLength - a.fixedLength)
    for (const form of forms) {
      const found = sentence.includes(form.landmark) && match(form, sentence)
      if (found) return found
    }
    return undefined
  }

  return recognise
}
