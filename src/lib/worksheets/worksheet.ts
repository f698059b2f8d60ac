import { phrase } from '@/lib/language/phrase'
import { shownWith } from './aids'
import { generate, recipeOf } from './generate'
import type { Booklet } from './pages'
import type { WorksheetSettings } from './settings'

export function worksheetOf(settings: WorksheetSettings): Booklet {
  const { pages, problemsPerPage, name, includeAnswerKey } = settings
  const { problems, notes } = generate(settings)
  const rules = { '+': recipeOf(settings, '+').rules, '-': recipeOf(settings, '-').rules }
  const items = problems.map((problem, index) => ({
    problem,
    shown: shownWith(problem, rules[problem.operator]),
    number: index + 1,
  }))
  const sheets = Array.from({ length: pages }, (_, page) => ({
    name,
    items: items.slice(page * problemsPerPage, (page + 1) * problemsPerPage),
    keyHeading: phrase('Page {number}', { number: page + 1 }),
  }))
  return { title: phrase('Worksheet'), settings, sheets, hasKey: includeAnswerKey, notes }
}
