import { Command, Option } from 'commander'
import { oneOf, type Namer } from '@/lib/cards/options'
import { AIDS, PRESET_NAMES, PRESETS, RULES } from '@/lib/worksheets/aids'
import { generate } from '@/lib/worksheets/generate'
import { idsOf, PROFILES } from '@/lib/worksheets/levels'
import { checkFit, colsThatFit } from '@/lib/worksheets/pages'
import { answerOf } from '@/lib/worksheets/problem'
import { parseWorksheet, today, type WorksheetSettings } from '@/lib/worksheets/settings'
import { worksheetOf } from '@/lib/worksheets/worksheet'
import { savePdf } from './save-pdf'

const DEFAULT_OUTPUT = 'out/worksheet.pdf'

/** Each setting, its flag and what it is. */
const FLAGS: [key: string, flag: string, description: string][] = [
  ['operator', '--operator <kind>', 'addition (the default), subtraction or mixed'],
  ['digitRange', '--digits <n>', '1 to 5, or a span such as 2-3 (default: 2)'],
  ['pages', '--pages <n>', '1 to 100 (default: 1)'],
  ['problemsPerPage', '--problems-per-page <n>', '1 to 100 (default: 20)'],
  ['cols', '--cols <n>', '1 to 10 problems across (default: 5, or the nearest that fits)'],
  ['orientation', '--orientation <way>', 'landscape (the default) or portrait'],
  ['paperSize', '--paper-size <size>', 'us-letter (the default) or a4'],
  ['fontSize', '--font-size <points>', '8 to 32 (default: 16)'],
  ['name', '--name <text>', "the pupil's name (default: a line to write on)"],
  ['mode', '--mode <mode>', 'smart (the default), manual or mastery'],
  ['difficultyProfile', '--profile <name>', `${idsOf(PROFILES).join(', ')} (default: earlyLearner)`],
  ['pAnyStart', '--p-any <chance>', "0 to 1: that a problem regroups (default: the profile's)"],
  ['pAllStart', '--p-all <chance>', "0 to 1: that it regroups twice or more (default: the profile's)"],
  [
    'interpolate',
    '--ramp',
    'start easy and build up to those chances (default: on, but off in mastery mode)',
  ],
  ['currentAdditionSkillId', '--addition-skill <id>', 'a skill of mastery mode'],
  ['currentSubtractionSkillId', '--subtraction-skill <id>', 'a skill of mastery mode'],
  ...AIDS.map((aid): [string, string, string] => [
    aid,
    `--${aid.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)} <rule>`,
    RULES.join(', '),
  ]),
  ['includeAnswerKey', '--answer-key', 'add the answers after the last page'],
  ['seed', '--seed <n>', 'gives the same problems again (default: drawn at random and reported)'],
]

const OPTIONS = new Map(FLAGS.map(([key, flag, description]) => [key, new Option(flag, description)]))
const flagOf: Namer = (key) => OPTIONS.get(key)?.long ?? key

type Flags = Record<string, string | boolean | undefined>

function presetRules(name: unknown): object {
  const { success, data, error } = oneOf(PRESET_NAMES).safeParse(name)
  if (!success) throw new Error(`--preset: ${error.issues[0]?.message}`)
  return PRESETS[data]
}

function settingsOf(flags: Flags): WorksheetSettings {
  const given: Record<string, unknown> = {}
  const displayRules: Record<string, unknown> =
    flags.preset === undefined ? {} : { ...presetRules(flags.preset) }
  for (const [key, option] of OPTIONS) {
    const value = flags[option.attributeName()]
    if (value !== undefined) (AIDS.some((aid) => aid === key) ? displayRules : given)[key] = value
  }
  if (typeof flags.digits === 'string') {
    const [, min = flags.digits, max = min] = /^(\d+)-(\d+)$/.exec(flags.digits) ?? []
    given.digitRange = { min, max }
  }
  if (flags.additionSkill ?? flags.subtractionSkill) given.mode ??= 'mastery'
  if (flags.subtractionSkill) given.operator ??= flags.additionSkill ? 'mixed' : 'subtraction'
  const parsed = parseWorksheet({ ...given, displayRules }, flagOf)
  if (parsed.ok) return parsed.value
  // An aid has a flag of its own, and a span of digits has one for both ends.
  throw new Error(
    parsed.message.replace(/^displayRules, (\w+)/, (_, aid) => flagOf(aid)).replace(/^(--digits), \w+/, '$1'),
  )
}

async function savePages(settings: WorksheetSettings, flags: Flags): Promise<string> {
  const output = String(flags.output ?? DEFAULT_OUTPUT)
  if (!output) throw new Error("--output: It takes a file's path.")
  const booklet = worksheetOf(settings)
  const cols = (flags.cols === undefined && colsThatFit(booklet)) || settings.cols
  const fitted = { ...settings, cols }
  const refused = checkFit({ ...booklet, settings: fitted }, flagOf)
  if (refused) throw new Error(refused.message)
  const { pageCount } = await savePdf({ kind: 'worksheet', settings: fitted, date: today() }, output)
  return `Wrote ${output}. Pages: ${pageCount}. Seed: ${settings.seed}.`
}

async function print(flags: Flags): Promise<void> {
  const settings = settingsOf(flags)
  if (!flags.json) return console.log(await savePages(settings, flags))
  const { problems, notes } = generate(settings)
  const remarks =
    flags.output === undefined ? [...notes, `Seed: ${settings.seed}.`] : [await savePages(settings, flags)]
  for (const remark of remarks) console.error(remark)
  const answered = problems.map((problem) => ({ ...problem, answer: answerOf(problem) }))
  console.log(JSON.stringify({ problems: answered }))
}

export function worksheetCommand(): Command {
  const command = new Command('worksheet').description('Make sheets of column addition and subtraction.')
  for (const option of OPTIONS.values()) {
    command.addOption(option)
    if (option.isBoolean()) command.option(`--no-${option.name()}`, `turn ${option.long} off`)
  }
  return command
    .option('--preset <name>', `sets every aid: ${PRESET_NAMES.join(', ')}`)
    .option('-o, --output <file>', `the PDF to write (default: ${DEFAULT_OUTPUT})`)
    .option('--json', 'print the problems and their answers; a PDF is then made only with -o')
    .action(print)
}
