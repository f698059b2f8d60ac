import type { Deck, DeckItem } from 'abacade/sdk/rounds'
import { phrase } from 'abacade/sdk/rules'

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
  title: phrase('A bit of everything'),
  items: [
    item('choice', phrase('How many legs does a spider have?'), ['8'], ['4', '6', '10']),
    item('choice', phrase('The Sun is a star.'), [phrase('True')], [phrase('False')]),
    item(
      'choice',
      phrase('What do you get when you mix blue and yellow paint?'),
      [phrase('Green')],
      [phrase('Purple'), phrase('Orange'), phrase('Brown')],
    ),
    item(
      'all',
      phrase('Which of these are birds?'),
      [phrase('Penguin'), phrase('Owl')],
      [phrase('Bat'), phrase('Bee')],
    ),
    item('typed', phrase('How many days are in a week?'), ['7', 'seven']),
    item(
      'choice',
      phrase('Which is the largest ocean?'),
      [phrase('The Pacific')],
      [phrase('The Atlantic'), phrase('The Indian'), phrase('The Arctic')],
    ),
    item('choice', phrase('A whale is a fish.'), [phrase('False')], [phrase('True')]),
    item(
      'choice',
      phrase('What does a tadpole grow into?'),
      [phrase('A frog')],
      [phrase('A butterfly'), phrase('A duck'), phrase('A goldfish')],
    ),
    item('all', phrase('Which of these numbers are even?'), ['4', '10'], ['7', '15']),
    item('typed', phrase('How many sides does a cell in a honeycomb have?'), ['6', 'six']),
  ],
}
