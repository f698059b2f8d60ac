import { phrase } from '@/lib/language/phrase'
import { rulesOf, type TeachingRules } from './aids'

export interface Level {
  label: string
  pAny: number
  pAll: number
  rules: TeachingRules
}

const level = (label: string, pAny: number, pAll: number, letters: string): Level => ({
  label,
  pAny,
  pAll,
  rules: rulesOf(letters),
})

/** From the easiest. */
export const PROFILES = {
  beginner: level(phrase('Beginner'), 0, 0, 'AAAAAA'),
  earlyLearner: level(phrase('Early learner'), 0.25, 0, 'RAARRA'),
  practice: level(phrase('Practice'), 0.75, 0.25, 'RAARRR'),
  intermediate: level(phrase('Intermediate'), 0.75, 0.25, 'RMRRRM'),
  advanced: level(phrase('Advanced'), 0.9, 0.5, 'NN3NRN'),
  expert: level(phrase('Expert'), 0.9, 0.5, 'NNNNNN'),
}

const skill = (digits: number, what: string, pAny: number, pAll: number, letters: string) => ({
  ...level(phrase('{digits}-digit, {what}', { digits, what }), pAny, pAll, letters),
  digits,
})

// A shared link names its skills, so their digits and chances may never change.
export const ADDITION_SKILLS = {
  'sd-no-regroup': skill(1, phrase('no carrying'), 0, 0, 'AAANNN'),
  'sd-simple-regroup': skill(1, phrase('making ten'), 1, 0, 'RAARNN'),
  'td-no-regroup': skill(2, phrase('no carrying'), 0, 0, 'AAANNN'),
  'td-ones-regroup': skill(2, phrase('carrying the ones'), 0.5, 0, 'RAARNN'),
  'td-mixed-regroup': skill(2, phrase('some carrying'), 0.7, 0.2, 'RMRRNN'),
  'td-full-regroup': skill(2, phrase('much carrying'), 0.9, 0.5, 'MMMRNN'),
  '3d-no-regroup': skill(3, phrase('no carrying'), 0, 0, 'NAANNN'),
  '3d-simple-regroup': skill(3, phrase('some carrying'), 0.5, 0.1, 'RMRNNN'),
  '3d-full-regroup': skill(3, phrase('much carrying'), 0.9, 0.6, 'MN3NNN'),
  '4d-mastery': skill(4, phrase('mastery'), 0.8, 0.4, 'NN3NNN'),
  '5d-mastery': skill(5, phrase('mastery'), 0.85, 0.5, 'NNNNNN'),
}

export const SUBTRACTION_SKILLS = {
  'sd-sub-no-borrow': skill(1, phrase('no borrowing'), 0, 0, 'NAANAA'),
  'td-sub-no-borrow': skill(2, phrase('no borrowing'), 0, 0, 'NAANAA'),
  'td-sub-ones-borrow': skill(2, phrase('first borrowing'), 0.5, 0, 'NAARRR'),
  'td-sub-mixed-borrow': skill(2, phrase('more borrowing'), 0.7, 0, 'NMRRRM'),
  'td-sub-full-borrow': skill(2, phrase('much borrowing'), 0.9, 0, 'NMMRRN'),
  '3d-sub-simple': skill(3, phrase('some borrowing'), 0.5, 0.1, 'NMRNRN'),
  '3d-sub-complex': skill(3, phrase('much borrowing'), 0.9, 0.6, 'NN3NRN'),
  '4d-sub-mastery': skill(4, phrase('mastery'), 0.8, 0.4, 'NN3NRN'),
  '5d-sub-mastery': skill(5, phrase('mastery'), 0.85, 0.5, 'NNNNNN'),
}

export type Profile = keyof typeof PROFILES

export const idsOf = <Id extends string>(levels: Record<Id, Level>): Id[] => Object.keys(levels) as Id[]

export function nearestProfile(pAny: number): Profile {
  const distance = (id: Profile): number => Math.abs(PROFILES[id].pAny - pAny)
  return idsOf(PROFILES).reduce((best, id) => (distance(id) < distance(best) ? id : best))
}
