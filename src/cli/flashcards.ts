import { Command, Option } from 'commander'
import { FLASHCARD_DEFAULTS, parseFlashcards } from '@/lib/cards/flashcard-settings'
import { quoted } from '@/lib/cards/options'
import { PRINT_ADVICE } from '@/lib/cards/sheets'
import { FONT_NAMES } from '@/lib/print/fonts'
import { readConfig } from './read-config'
import { savePdf } from './save-pdf'

const DEFAULT_OUTPUT = 'out/flashcards.pdf'
const SIDES = ['top', 'right', 'bottom', 'left'] as const

const SHOWN_DEFAULTS: Record<string, unknown> = {
  ...FLASHCARD_DEFAULTS,
  margins: SIDES.map((side) => FLASHCARD_DEFAULTS.margins[side]).join(),
  seed: 'drawn at random and reported',
  output: DEFAULT_OUTPUT,
}

/** Each config key, its flag and what it is. */
const FLAGS: [key: string, flag: string, description: string][] = [
  ['range', '-r, --range <numbers>', 'spans and numbers, as in 0-9,20,50'],
  ['cards_per_page', '--cards-per-page <n>', '4, 6, 8 or 9'],
  ['paper_size', '--paper-size <size>', 'us-letter or a4'],
  ['orientation', '--orientation <way>', 'portrait or landscape'],
  ['margins', '--margins <T,R,B,L>', 'four lengths, each in in, mm, cm or pt'],
  ['gutter', '--gutter <length>', 'the gap between cards'],
  ['shuffle', '--shuffle', 'mix the cards'],
  ['seed', '--seed <n>', 'gives the same shuffle again'],
  ['show_cut_marks', '--cut-marks', 'mark where to cut'],
  ['show_registration', '--registration', 'add crosses that show whether the sides line up'],
  ['font_family', '--font-family <name>', FONT_NAMES.join(', ')],
  ['font_size', '--font-size <length>', "the numeral's size, 8pt to 200pt"],
  ['columns', '--columns <n>', 'auto, or 1 to 9 rods'],
  ['show_empty_columns', '--show-empty-columns', 'draw the rods left of the number'],
  ['output', '-o, --output <file>', 'the PDF to write'],
  ['linearize', '--linearize', 'arrange the PDF so that its first page shows early'],
]

// None has a default of commander's, which would overrule the config file.
const OPTIONS = FLAGS.map(([key, flag, description]) => {
  const shown = SHOWN_DEFAULTS[key]
  const usual = typeof shown === 'boolean' ? (shown ? 'on' : 'off') : shown
  return { key, option: new Option(flag, `${description} (default: ${usual})`) }
})

function marginsOf(flag: string): object {
  const lengths = flag.split(',')
  if (lengths.length !== SIDES.length)
    throw new Error(
      '--margins: It takes four lengths, for the top, right, bottom and left, as in 1in,1cm,1in,1cm.',
    )
  return Object.fromEntries(SIDES.map((side, index) => [side, lengths[index]]))
}

async function print(flags: Record<string, string | boolean | undefined>): Promise<void> {
  const file = typeof flags.config === 'string' ? flags.config : undefined
  const config = file === undefined ? {} : await readConfig(file)
  const names = new Map(Object.keys(config).map((key) => [key, `${key} in ${file}`]))
  for (const { key, option } of OPTIONS) {
    const value = flags[option.attributeName()]
    if (value !== undefined) config[key] = key === 'margins' ? marginsOf(String(value)) : value
    if (value !== undefined || !names.has(key)) names.set(key, `--${option.name()}`)
  }
  const { output = DEFAULT_OUTPUT, ...given } = config
  if (typeof output !== 'string' || !output)
    throw new Error(`${names.get('output')}: It takes a file's path.`)
  const unknown = Object.keys(config).find((key) => !FLAGS.some(([known]) => known === key))
  if (unknown !== undefined)
    throw new Error(`--config: ${file} cannot be used. There is no option called ${quoted(unknown)}.`)
  const parsed = parseFlashcards(given, (key) => names.get(key) ?? key)
  if (!parsed.ok) throw new Error(parsed.message)
  const settings = parsed.value
  const job = { kind: 'flashcards', settings, linearize: settings.linearize } as const
  const { pageCount } = await savePdf(job, output, names.get('output'))
  console.log(`Wrote ${output}. Cards: ${settings.range.length}. Pages: ${pageCount}.\n${PRINT_ADVICE}`)
}

export function flashcardsCommand(): Command {
  const command = new Command('flashcards')
    .description('Make two-sided cards, with an abacus on the front and its number on the back.')
    .option('-c, --config <file>', 'options in YAML or JSON, which flags overrule')
  for (const { option } of OPTIONS) {
    command.addOption(option)
    if (option.isBoolean()) command.option(`--no-${option.name()}`, `turn ${option.long} off`)
  }
  return command.action(print)
}
