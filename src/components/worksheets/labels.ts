import type { Namer } from '@/lib/cards/options'
import type { Preset, Rule } from '@/lib/worksheets/aids'

const LABELS: Record<string, string> = {
  name: "Pupil's name",
  digitRange: 'Digits',
  pages: 'Pages',
  problemsPerPage: 'Problems on a page',
  cols: 'Columns',
  fontSize: 'Size of the digits',
  pAnyStart: 'Problems that regroup',
  pAllStart: 'Problems that regroup twice or more',
  carryBoxes: 'Carry boxes',
  answerBoxes: 'Answer boxes',
  placeValueColors: 'Place colours',
  tenFrames: 'Ten-frames',
  borrowNotation: 'Borrow boxes',
  borrowingHints: 'Borrow arrows',
  problemNumbers: 'Numbering',
  cellBorders: 'Grid',
}

export const labelOf: Namer = (key) => LABELS[key] ?? key

export const RULE_WORDS: Record<Rule, string> = {
  always: 'Always',
  never: 'Never',
  whenRegrouping: 'If it regroups',
  whenMultipleRegroups: 'If 2+ regroups',
  when3PlusDigits: 'If 3+ digits',
}

export const PRESET_CHOICES: { value: Preset; label: string }[] = [
  { value: 'full', label: 'Full' },
  { value: 'ten-frames', label: 'Ten-frames' },
  { value: 'minimal', label: 'Minimal' },
  { value: 'assessment', label: 'Assessment' },
]
