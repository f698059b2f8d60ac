import { phrase } from '@/lib/language/phrase'
import type { Chances } from '@/lib/questions/record/estimate'
import type { SkillId } from '@/lib/soroban/steps'

export type { SkillId }

export interface Skill {
  id: SkillId
  name: string
  /** Tells it from the others of its group, such as "+4". */
  short: string
  /** How it is done, in a sentence. */
  tip: string
}

export interface SkillGroup {
  id: 'basic' | 'five-add' | 'five-subtract' | 'ten-add' | 'ten-subtract' | 'cascade'
  name: string
  chances: Chances
  skills: Skill[]
}

const TO_FOUR = [4, 3, 2, 1] as const
const TO_NINE = [9, 8, 7, 6, 5, ...TO_FOUR] as const

function adding(id: SkillId, size: number, base: 5 | 10): Skill {
  const tip = phrase('To add {size}, add {base} and take away {base2}.', { size, base, base2: base - size })
  return { id, name: phrase('Add {size} with a friend of {base}', { size, base }), short: `+${size}`, tip }
}

function subtracting(id: SkillId, size: number, base: 5 | 10): Skill {
  const tip = phrase('To take away {size}, take away {base} and add {base2}.', {
    size,
    base,
    base2: base - size,
  })
  return {
    id,
    name: phrase('Take away {size} with a friend of {base}', { size, base }),
    short: `−${size}`,
    tip,
  }
}

/** In teaching order. */
export const SKILL_GROUPS: readonly SkillGroup[] = [
  {
    id: 'basic',
    name: phrase('First beads'),
    chances: { start: 0.3, learn: 0.1, slip: 0.15, guess: 0.12 },
    skills: [
      {
        id: 'add-1-4',
        name: phrase('Add 1 to 4'),
        short: '+1…4',
        tip: phrase('Push one-beads up to the bar.'),
      },
      {
        id: 'subtract-1-4',
        name: phrase('Take away 1 to 4'),
        short: '−1…4',
        tip: phrase('Pull one-beads down from the bar.'),
      },
      {
        id: 'add-5',
        name: phrase('Add 5'),
        short: '+5',
        tip: phrase('Bring the five-bead down to the bar.'),
      },
      {
        id: 'subtract-5',
        name: phrase('Take away 5'),
        short: '−5',
        tip: phrase('Lift the five-bead away from the bar.'),
      },
      {
        id: 'add-6-9',
        name: phrase('Add 6 to 9'),
        short: '+6…9',
        tip: phrase('Bring the five-bead to the bar, then some one-beads.'),
      },
      {
        id: 'subtract-6-9',
        name: phrase('Take away 6 to 9'),
        short: '−6…9',
        tip: phrase('Move the five-bead away from the bar, then some one-beads.'),
      },
    ],
  },
  {
    id: 'five-add',
    name: phrase('Adding with friends of 5'),
    chances: { start: 0.1, learn: 0.08, slip: 0.18, guess: 0.1 },
    skills: TO_FOUR.map((size) => adding(`five-add-${size}`, size, 5)),
  },
  {
    id: 'five-subtract',
    name: phrase('Taking away with friends of 5'),
    chances: { start: 0.1, learn: 0.07, slip: 0.2, guess: 0.1 },
    skills: TO_FOUR.map((size) => subtracting(`five-subtract-${size}`, size, 5)),
  },
  {
    id: 'ten-add',
    name: phrase('Adding with friends of 10'),
    chances: { start: 0.05, learn: 0.06, slip: 0.22, guess: 0.08 },
    skills: TO_NINE.map((size) => adding(`ten-add-${size}`, size, 10)),
  },
  {
    id: 'ten-subtract',
    name: phrase('Taking away with friends of 10'),
    chances: { start: 0.05, learn: 0.05, slip: 0.25, guess: 0.08 },
    skills: TO_NINE.map((size) => subtracting(`ten-subtract-${size}`, size, 10)),
  },
  {
    id: 'cascade',
    name: phrase('Chain reactions'),
    chances: { start: 0.02, learn: 0.04, slip: 0.28, guess: 0.06 },
    skills: [
      {
        id: 'cascade-add',
        name: phrase('Carry past a 9'),
        short: '99+1',
        tip: phrase('When the next column is full, carry to the one after it.'),
      },
      {
        id: 'cascade-subtract',
        name: phrase('Borrow past a 0'),
        short: '100−1',
        tip: phrase('When the next column is empty, borrow from the one after it.'),
      },
    ],
  },
]

export const SKILL_IDS: readonly SkillId[] = SKILL_GROUPS.flatMap(({ skills }) => skills.map(({ id }) => id))

/** This group's skills, and all that are taught before them. */
export function skillsThrough({ skills }: SkillGroup): SkillId[] {
  return SKILL_IDS.slice(0, 1 + SKILL_IDS.findLastIndex((id) => skills.some((skill) => skill.id === id)))
}

const BY_ID = new Map(
  SKILL_GROUPS.flatMap((group) => group.skills.map((skill) => [skill.id, { ...skill, group }])),
)

export function skillById(id: SkillId): Skill & { group: SkillGroup } {
  const skill = BY_ID.get(id)
  if (!skill) throw new Error(`There is no skill called ${id}.`)
  return skill
}
