// A second way to each answer, from nothing but what a pupil is shown. It shares no code with the topics.

/** Reads a number or a sum as it is written for children. */
export function valueOf(written: string): number {
  const sum = written
    .replace(/(\d+)[p¢c]$/, '$1÷100')
    .replace(/(\d+)%/g, '($1÷100)')
    .replace(/(\d+)\/(\d+)/g, '($1÷$2)')
    .replace(/[£$€,]|°C?| (?:minutes|[cmk]?m²?|k?g|ml|litres)$/g, '')
  const tokens = sum.match(/[\d.]+|\S/g) ?? []
  const factor = (): number => {
    const token = tokens.shift()
    if (token === '−') return -factor()
    if (token !== '(') return Number(token)
    const inside = terms()
    tokens.shift()
    return inside
  }
  const product = (): number => {
    let value = factor()
    while (tokens[0] === '×' || tokens[0] === '÷')
      value = tokens.shift() === '×' ? value * factor() : value / factor()
    return value
  }
  const terms = (): number => {
    let value = product()
    while (tokens[0] === '+' || tokens[0] === '−') value += (tokens.shift() === '+' ? 1 : -1) * product()
    return value
  }
  const value = terms()
  return tokens.length === 0 ? value : NaN
}

/** In minutes, for a time in digits or in words. */
function timeOf(written: string): number {
  const [hour = NaN, minute = 0] = written.match(/\d+/g)?.map(Number) ?? []
  if (/m$/.test(written)) return ((hour % 12) + (/pm/.test(written) ? 12 : 0)) * 60 + minute
  const named = Object.entries({ 'half past': 30, 'quarter past': 15, 'quarter to': -15 }).find(([words]) =>
    written.startsWith(words),
  )
  const time = hour * 60 + minute + (named?.[1] ?? 0)
  return named && time < 60 ? time + 720 : time
}

/** What a choice is worth. One that is only words has no size. */
export function sizeOf(choice: string): number {
  if (/:|o’clock|past|quarter/.test(choice)) return timeOf(choice)
  return valueOf(choice.replace(/(\d+) r (\d+)/, '$1 + $2 ÷ 100'))
}

export const isClose = (a: number, b: number): boolean => Math.abs(a - b) < 1e-7

const count = (list: string, item: string): number => list.split(', ').filter((each) => each === item).length
const total = (list: string): number => list.split(', ').reduce((sum, each) => sum + valueOf(each), 0)

function unknownIn(left: string, right: string): number {
  const gap = (guess: number): number => {
    const [a, b] = [left, right].map((side) =>
      valueOf(side.replace('□/', '□ ÷ ').replace(/(\d)x/, '$1 × x').replace(/[□x]/, String(guess))),
    )
    return a! - b!
  }
  return gap(0) / (gap(0) - gap(1))
}

function onLine(list: string): number {
  const marks = list.split(', ')
  const [first, last] = [valueOf(marks[0]!), valueOf(marks.at(-1)!)]
  return first + ((last - first) * marks.indexOf('arrow')) / (marks.length - 1)
}

const SIZES: Record<string, number> = { mm: 1, cm: 10, m: 1000, km: 1e6, g: 1, kg: 1000, ml: 1, litres: 1000 }
const UNITS = {
  centimetres: /pencil|A spoon|book/,
  metres: /door|bus|pool/,
  grams: /apple|egg weighs|strawberry/,
  kilograms: /cat|bicycle|sheep/,
  millilitres: /teaspoon|cup/,
  litres: /bucket|bath|kettle/,
}
const n = valueOf

/** Each pattern is tried on the prompt followed by the drawing's label. */
const WAYS: [RegExp, (...parts: string[]) => number | string][] = [
  [/^How many dots.*: (.*)\./, (list) => count(list, 'dot')],
  [/^Find (\d+)/, n],
  [
    /^What is (\S+) (more|less) than (\S+)\?/,
    (by, way, start) => n(start) + (way === 'more' ? 1 : -1) * n(by),
  ],
  [/^\d+, (\d+), (\d+), □/, (a, b) => 2 * n(b) - n(a)],
  [/^(\S+) (\w+) = □ (\w+)/, (amount, from, to) => (n(amount) * SIZES[from]!) / SIZES[to]!],
  [/^(\d+) ÷ (\d+) = □ r/, (a, b) => `${Math.floor(n(a) / n(b))} r ${n(a) % n(b)}`],
  [/^If (.*) = (.*), what is x/, unknownIn],
  [/^(.*) = (.*) \|/, unknownIn],
  [/^([\d\s.,+−×÷/()]+) \|/, n],
  [/holds (\d+) .* (\d+) \w+ need/, (each, all) => Math.ceil(n(all) / n(each))],
  [/holds (\d+) .* fill with (\d+)/, (each, all) => Math.floor(n(all) / n(each))],
  [/Blocks: (.*)\./, (list) => 100 * count(list, 'hundred') + 10 * count(list, 'ten') + count(list, 'one')],
  [/the (\d) worth in (\S+)\?/, (digit, number) => n(number.replace(new RegExp(`[^${digit},]`, 'g'), '0'))],
  [
    /^Round (\S+) to the nearest (\S+)\./,
    (value, unit) => n(value) + n(unit) / 2 - ((n(value) + n(unit) / 2) % n(unit)),
  ],
  [/in equal parts: (.*)\./, (list) => count(list, 'shaded') / list.split(', ').length],
  [/hundred square.*: (.*)\./, (list) => count(list, 'column') / 10 + count(list, 'square') / 100],
  [/number line.*: (.*)\./, onLine],
  [/^What is (\S+) of (\d+)/, (part, amount) => n(part) * n(amount)],
  [/^Write (\S+) /, n],
  [
    /(largest|smallest)\? (.*) \|/,
    (end, list) => Math[end === 'largest' ? 'max' : 'min'](...list.split(', ').map(n)),
  ],
  [/^Which clock shows (.*)\?/, timeOf],
  [
    /short hand is \w+ the (\d+).*long hand is on (?:small mark (\d) after )?the (\d+)/,
    (hour, marks = '0', number) => n(hour) * 60 + (n(number) % 12) * 5 + n(marks),
  ],
  [/minutes is it from (\S+) to (\S+)\?/, (start, end) => timeOf(end) - timeOf(start)],
  [/starts at (\S+) and lasts (\d+)/, (start, length) => timeOf(start) + n(length)],
  [/^What is (.*) on a \d+-hour/, timeOf],
  [/Money: (.*)\./, total],
  [/costs (\S+) and a \w+ costs (\S+)\. /, (a, b) => n(a) + n(b)],
  [/costs (\S+)\. You pay with (\S+)\. /, (cost, paid) => n(paid) - n(cost)],
  [
    /buy (\d) tickets at (\S+) each, and pay with (\S+)\. /,
    (many, each, paid) => n(paid) - n(many) * n(each),
  ],
  [/^(.*) about \d+ □/, (thing) => Object.entries(UNITS).find(([, things]) => things.test(thing))![0]],
  [/ribbon.*: (.*)\./, (list) => count(list, 'centimetre')],
  [/perimeter.* (\d+) cm wide and (\d+)/, (a, b) => n(a) + n(b) + n(a) + n(b)],
  [
    /L shape, (\d+)\D+(\d+)\D+(\d+)\D+(\d+)/,
    (width, height, top, foot) => n(width) * n(height) - (n(width) - n(top)) * (n(height) - n(foot)),
  ],
  [
    /area of this (\w+).* (\d+) cm wide and (\d+)/,
    (shape, a, b) => n(a) * n(b) * (shape === 'triangle' ? 0.5 : 1),
  ],
  [
    /An angle of (\d+)/,
    (size) => (n(size) < 90 ? 'acute' : n(size) === 90 ? 'right' : n(size) < 180 ? 'obtuse' : 'reflex'),
  ],
  [/Angles (.*): (.*) and the/, (where, list) => (where === 'around a point' ? 360 : 180) - total(list)],
  [
    /^It is (\S+)\. It gets (\d+) degrees (\w+)/,
    (start, by, way) => n(start) + (way === 'warmer' ? 1 : -1) * n(by),
  ],
  [
    /beads at the bar\. (.*)\./,
    (list) =>
      Number(
        list
          .split('; ')
          .map((column) => column.split(': ')[1]!)
          .map((beads) => 5 * count(beads, 'five-bead') + count(beads, 'one-bead'))
          .join(''),
      ),
  ],
]

export function solve(prompt: string, label = ''): number | string {
  for (const [pattern, way] of WAYS) {
    const [found, ...parts] = pattern.exec(`${prompt} | ${label}`) ?? []
    if (found) return way(...parts)
  }
  throw new Error(`Nothing here can work out "${prompt}".`)
}
