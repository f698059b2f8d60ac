import type { Namer } from '@/lib/cards/options'
import { phrase } from '@/lib/language/phrase'
import type { Preset, Rule } from '@/lib/worksheets/aids'

const LABELS: Record<string, string> = {
  name: phrase("Pupil's name"),
  digitRange: phrase('Digits'),
  pages: phrase('Pages'),
  problemsPerPage: phrase('Problems on a page'),
  cols: phrase('Columns'),
  fontSize: phrase('Size of the digits'),
  pAnyStart: phrase('Problems that regroup'),
  pAllStart: phrase('Problems that regroup twice or more'),
  carryBoxes: phrase('Carry boxes'),
  answerBoxes: phrase('Answer boxes'),
  placeValueColors: phrase('Place colours'),
  tenFrames: phrase('Ten-frames'),
  borrowNotation: phrase('Borrow boxes'),
  borrowingHints: phrase('Borrow arrows'),
  problemNumbers: phrase('Numbering'),
  cellBorders: phrase('Grid'),
}

export const labelOf: Namer = (key) => LABELS[key] ?? key

export const RULE_WORDS: Record<Rule, string> = {
  always: phrase('Always'),
  never: phrase('Never'),
  whenRegrouping: phrase('If it regroups'),
  whenMultipleRegroups: phrase('If 2+ regroups'),
  when3PlusDigits: phrase('If 3+ digits'),
}

export const PRESET_CHOICES: { value: Preset; label: string }[] = [
  { value: 'full', label: phrase('Full') },
  { value: 'ten-frames', label: phrase('Ten-frames') },
  { value: 'minimal', label: phrase('Minimal') },
  { value: 'assessment', label: phrase('Assessment') },
]
