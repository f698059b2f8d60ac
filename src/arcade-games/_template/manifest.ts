import type { GameManifest } from 'abacade/sdk/rules'
import { phrase } from 'abacade/sdk/rules'

export const manifest: GameManifest = {
  name: '_template',
  displayName: phrase('Template Game'),
  icon: 'gem-stone',
  description: phrase('Follow the arrows to the hidden gem.'),
  longDescription: phrase(
    'A gem is in one of the boxes. Take turns to open one: an empty box tells you if the gem is at a higher or a lower number. Whoever finds the gem wins.',
  ),
  minPlayers: 1,
  maxPlayers: 4,
  difficulty: 'beginner',
  chips: [phrase('Higher and lower')],
  color: 'teal',
  available: true,
  practiceBreak: null,
}
