import type { PictureName } from '@generated/pictures'
import { phrase } from '@/lib/language/phrase'
import { t } from '@/lib/language/words'
import type { Color } from '@/lib/players/looks'
import type { Label } from '@/lib/questions/record/estimate'
import type { Part } from '@/lib/practice/plan'
import type { PracticeSessionView } from '@/lib/practice/pupil-view'
import { skillById, type SkillGroup, type SkillId } from '@/lib/practice/skills'

export const PART_LOOKS: Record<Part['kind'], { name: string; how: string; picture: PictureName }> = {
  abacus: {
    name: phrase('On the abacus'),
    how: phrase('Move the beads here or on your own abacus, then type the answer.'),
    picture: 'abacus',
  },
  visualization: {
    name: phrase('Picture the beads'),
    how: phrase('No abacus this time. Imagine one, and move its beads.'),
    picture: 'thought-balloon',
  },
  linear: {
    name: phrase('In your head'),
    how: phrase('Read along the line and work it out as you go.'),
    picture: 'brain',
  },
  questions: {
    name: phrase('Questions'),
    how: phrase('Take your time. One that you miss will come back.'),
    picture: 'light-bulb',
  },
}

export function partLooks({
  kind,
  title,
  isPlacement,
}: PracticeSessionView): (typeof PART_LOOKS)[Part['kind']] {
  const looks = { ...PART_LOOKS[kind], ...(title && { name: title }) }
  const how = t('A few questions that get harder, to find where you start. It is fine not to know.')
  return isPlacement ? { name: t('Show what you know'), how, picture: 'glowing-star' } : looks
}

export const GROUP_LOOKS: Record<SkillGroup['id'], { color: Color; flower: PictureName }> = {
  basic: { color: 'gold', flower: 'sunflower' },
  'five-add': { color: 'pink', flower: 'tulip' },
  'five-subtract': { color: 'purple', flower: 'hyacinth' },
  'ten-add': { color: 'blue', flower: 'blossom' },
  'ten-subtract': { color: 'teal', flower: 'hibiscus' },
  cascade: { color: 'red', flower: 'rose' },
}

/** As a pupil is told them. */
export const LABEL_WORDS: Record<Label, string> = {
  new: phrase('New'),
  developing: phrase('Growing'),
  weak: phrase('Needs practice'),
  strong: phrase('Strong'),
}

export const YOUNG_PLANTS = { new: 'chestnut', developing: 'seedling', weak: 'droplet' } as const

export function plantOf(skill: SkillId, label: Label): PictureName {
  return label === 'strong' ? GROUP_LOOKS[skillById(skill).group.id].flower : YOUNG_PLANTS[label]
}
