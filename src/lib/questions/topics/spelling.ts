import { graphemesOf } from '@/lib/graphemes'
import { phrase } from '@/lib/language/phrase'
import { type Ask, type Problem, type Topic } from './topic'

/** Each is heard alone, so none sounds like another common word. All are spelt alike in Britain and America. */
const LISTS = [
  {
    skill: 'short-words',
    name: phrase('Words of three letters'),
    age: 5,
    tip: phrase('Say it slowly, and write a letter for each sound.'),
    words:
      'cat dog pig hen bed bus cup hat map leg fox box mud pen pot bag bug fan jet kid lip log man mop nut pan pet pin rat rug run sit tap ten top van web wet win zip',
  },
  {
    skill: 'letter-pairs',
    name: phrase('Sh, ch, th, ck and blends'),
    age: 6,
    tip: phrase('Listen for every sound. Two letters can make one sound.'),
    words:
      'ship shop fish wish shell brush chip chin chop much lunch bench thin bath moth cloth think three duck sock kick black clock truck king song swing frog flag drum hand jump milk nest stop swim tent lamp crab plant',
  },
  {
    skill: 'long-vowels',
    name: phrase('Long vowel sounds'),
    age: 6,
    tip: phrase('A long vowel is often two letters, or has an e at the end of the word.'),
    words:
      'cake game name snake plate train paint snail play stay tree green sheep sleep dream clean teach bike smile five kite light bright cry fly home bone stone boat coat soap snow grow moon spoon food cube flute cloud house',
  },
  {
    skill: 'tricky-words',
    name: phrase('Common tricky words'),
    age: 7,
    tip: phrase('Find the part that is not spelt as you would expect, and remember it.'),
    words:
      'said was they come love friend school people because could should many any again water sister mother brother money busy pretty beautiful half move sugar every after child children climb both only door other laugh answer talk walk watch young',
  },
  {
    skill: 'endings',
    name: phrase('Adding endings'),
    age: 8,
    tip: phrase('Find the root word, and see whether it changes before the ending.'),
    words:
      'running swimming stopped clapped bigger hottest sitting dropped making smiling hoping dancing baked nicest babies puppies carried cried happier funniest copying leaves knives wolves careful hopeless kindness happiness slowly happily gently finally enjoyment beginning forgotten shopping parties tried useful lonely',
  },
  {
    skill: 'silent-letters',
    name: phrase('Silent letters and unusual sounds'),
    age: 9,
    tip: phrase('Some of its letters are silent, or make a sound that they usually do not.'),
    words:
      'knee knife knock knuckle wrist wrong wreck thumb lamb comb crumb doubt island listen castle whistle autumn column ghost honest guard guitar tongue science scissors machine stomach echo chorus enough cough thought daughter height juice biscuit bridge kitchen elephant mystery',
  },
  {
    skill: 'suffixes',
    name: phrase('Longer words with suffixes'),
    age: 10,
    tip: phrase('Say it in syllables, and look hard at how it ends.'),
    words:
      'station invention question direction decision television discussion permission musician electrician famous dangerous enormous curious delicious precious ambitious special official essential possible terrible visible comfortable valuable reliable adventure furniture measure treasure importance distance confidence difference patient ancient library ordinary necessary temperature',
  },
  {
    skill: 'often-misspelt',
    name: phrase('Words that are often misspelt'),
    age: 11,
    tip: phrase('Say it in syllables, and check its double letters and its vowels.'),
    words:
      'accommodate achieve address apparent argument believe calendar category committee conscience conscious definitely disappear disappoint embarrass environment exaggerate excellent foreign government guarantee immediately independent interrupt knowledge mischievous noticeable occasion occurred parallel privilege receive recommend restaurant rhythm separate successful tomorrow vegetable weird',
  },
]

/** They name what a pupil typed, and are never shown as choices. */
const MISSPELLINGS: [mistake: string, pattern: RegExp, replacement: string][] = [
  [phrase('Wrote a double letter once'), /([^aeiou])\1/, '$1'],
  [phrase('Doubled a single letter'), /([aeiou])([b-df-hl-npr-t])(?=[aeiouy]|$)/, '$1$2$2'],
  [phrase('Swapped i and e'), /(i)(e)|(e)(i)/, '$2$1$4$3'],
  [phrase('Left off the silent e'), /(?<=[aeiou][^aeiou])e$/, ''],
  [phrase('Left out a silent letter'), /^k(?=n)|^w(?=r)|(?<=m)[bn]$|gh(?=t)|(?<=s)t(?=le|en)/, ''],
  [phrase('Kept the y before an ending'), /i(?=e[sdr]$|est$|ly$|ness$)/, 'y'],
  [phrase('Spelt an ending as it sounds'), /(ti|ssi|si|ci)[oa]n$/, 'shun'],
  [phrase('Mixed up c, k and ck'), /ck|c(?=[aoulr])/, 'k'],
  [phrase('Mixed up b and d'), /b/, 'd'],
  [phrase('Mixed up b and d'), /d/, 'b'],
  [phrase('Chose another spelling of the vowel'), /ee/, 'ea'],
  [phrase('Chose another spelling of the vowel'), /ea/, 'ee'],
  [phrase('Left out a vowel'), /(?<=.)[aeiou](?=.)/, ''],
]

function spell(word: string, skill: string, tip: string): Problem {
  const letters = Array.from(graphemesOf(word), ({ segment }) => segment).join(' ')
  const misspelt = MISSPELLINGS.map(([mistake, pattern, replacement]) => ({
    mistake,
    text: word.replace(pattern, replacement),
  }))
  const spellings = [word, ...misspelt.map(({ text }) => text)]
  return {
    skill,
    prompt: phrase('Spell the word.'),
    dictation: word,
    typedAs: 'text',
    answer: word,
    value: 0,
    wrong: misspelt.map((each) => ({ ...each, value: spellings.indexOf(each.text) })),
    explanation: { text: `${letters}\n${phrase(tip)}` },
  }
}

function from({ skill, tip, words: written }: (typeof LISTS)[number]): Ask {
  const usual = written.split(' ')
  return (random, { words }) =>
    words?.length
      ? spell(random.pick(words), 'own-list', phrase('Look at it, say it, cover it, and write it again.'))
      : { ...spell(random.pick(usual), skill, tip), promptLanguage: 'en' }
}

export const spelling: Topic = {
  title: phrase('Spelling'),
  picture: 'input-latin-letters',
  color: 'purple',
  takes: 'words',
  skills: {
    ...Object.fromEntries(LISTS.map(({ skill, name }) => [skill, name])),
    'own-list': phrase('Words from a list'),
  },
  levels: LISTS.map((list) => ({ name: list.name, age: list.age, ask: from(list) })),
}
