import type { Values } from './current'

// English messages use so little of ICU that they need no parser, which spares every English page 8 kB.
export const CHOICE = /\{(\w+), (plural|selectordinal),((?: [=\w]+ \{(?:[^{}]|\{\w+\})*\})+)\}/g
export const BRANCH = /([=\w]+) \{((?:[^{}]|\{\w+\})*)\}/g
export const PLACEHOLDER = /\{(\w+)\}/g
/** What follows it tells two meanings of one word apart, and is never shown. */
export const NOTE = ' // '

type WithoutNote<Message> = Message extends `${infer English} // ${string}` ? English : Message

// Without Intl, which a packaged game's sandbox lacks.
function categoryOf(count: number, kind: string): string | undefined {
  if (kind === 'plural') return Math.abs(count) === 1 ? 'one' : undefined
  return count % 100 > 10 && count % 100 < 14 ? undefined : [undefined, 'one', 'two', 'few'][count % 10]
}
const grouped = (count: number): string =>
  String(count).replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))

/**
 * An ICU message in English, for rules, the server and constants. Each device finds the message and its values again
 * in the sentence, and words them: see `worded`.
 */
export function phrase<Message extends string>(message: Message): WithoutNote<Message>
export function phrase(message: string, values?: Values): string
export function phrase(message: string, values?: Values): string {
  const [english = ''] = message.split(NOTE)
  if (!values) return english
  return english
    .replace(CHOICE, (_, name: string, kind: string, listed: string) => {
      const count = Number(values[name])
      const branches = new Map(Array.from(listed.matchAll(BRANCH), ([, key, text]) => [key, text]))
      const chosen =
        branches.get(`=${count}`) ?? branches.get(categoryOf(count, kind)) ?? branches.get('other')
      return (chosen ?? '').replace('#', grouped(count))
    })
    .replace(PLACEHOLDER, (_, name: string) => String(values[name] ?? ''))
}
