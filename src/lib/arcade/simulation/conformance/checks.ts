import { absenceStopsNoGame, everyGameEnds, practiceBreakIsPlayable } from './endings'
import { junkIsRefused } from './junk'
import { predictionsAgree } from './predictions'
import { replaysAlike, stateIsNeverMutated, stateSurvivesJson, viewsSurviveJson } from './purity'
import { resultsAreTrue } from './records'
import { secretsStaySecret } from './secrets'
import type { Check } from './subject'

const NEEDED_FILES = ['cover.svg', 'README.md']

const isFiledUnderItsName: Check = ({ key, files, rules }) => {
  if (rules.manifest.name !== key) return `It is registered as "${key}" but named "${rules.manifest.name}".`
  const missing = NEEDED_FILES.find((file) => !files.includes(file))
  return missing && `The folder "${key}" has no ${missing}.`
}

/** What every game must do, whatever it is about. */
export const CHECKS = {
  'its name is its registry key and its folder, which has a cover and a README': isFiledUnderItsName,
  'it ends, at every player count and over a spread of settings': everyGameEnds,
  'a player who goes away, leaves or resigns does not stop it': absenceStopsNoGame,
  'its result is true of whoever left, came late, was stood in for, moved device or used undo':
    resultsAreTrue,
  'its practice break can be played, alone and shared': practiceBreakIsPlayable,
  'the same seed and log give the same state': replaysAlike,
  'its state survives JSON': stateSurvivesJson,
  'its views survive JSON': viewsSurviveJson,
  'its state is never mutated': stateIsNeverMutated,
  'junk and out-of-turn moves are refused without a throw': junkIsRefused,
  'its predictions agree with the server': predictionsAgree,
  'its secrets do not reach outsiders': secretsStaySecret,
} satisfies Record<string, Check>
