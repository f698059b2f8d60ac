import type { Deck, DeckItem } from 'abacade/sdk/rounds'

const item = (kind: DeckItem['kind'], prompt: string, answers: string[], wrong: string[] = []): DeckItem => ({
  kind,
  prompt,
  answers,
  wrong,
  seconds: kind === 'choice' ? null : 30,
  picture: null,
})

/** Something to play before any deck is written, with each kind of question in it. */
export const STARTER_DECK: Deck = {
  title: 'A bit of everything',
  items: [
    item('choice', 'How many legs does a spider have?', ['8'], ['4', '6', '10']),
    item('choice', 'The Sun is a star.', ['True'], ['False']),
    item(
      'choice',
      'What do you get when you mix blue and yellow paint?',
      ['Green'],
      ['Purple', 'Orange', 'Brown'],
    ),
    item('all', 'Which of these are birds?', ['Penguin', 'Owl'], ['Bat', 'Bee']),
    item('typed', 'How many days are in a week?', ['7', 'seven']),
    item(
      'choice',
      'Which is the largest ocean?',
      ['The Pacific'],
      ['The Atlantic', 'The Indian', 'The Arctic'],
    ),
    item('choice', 'A whale is a fish.', ['False'], ['True']),
    item('choice', 'What does a tadpole grow into?', ['A frog'], ['A butterfly', 'A duck', 'A goldfish']),
    item('all', 'Which of these numbers are even?', ['4', '10'], ['7', '15']),
    item('typed', 'What do bees make that we eat on toast?', ['honey']),
  ],
}
