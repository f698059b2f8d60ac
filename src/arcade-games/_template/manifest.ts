import type { GameManifest } from 'abacade/sdk/rules'

export const manifest: GameManifest = {
  name: '_template',
  displayName: 'Template Game',
  icon: 'gem-stone',
  description: 'Follow the arrows to the hidden gem.',
  longDescription:
    'A gem is in one of the boxes. Take turns to open one: an empty box tells you if the gem is at a higher or a lower number. Whoever finds the gem wins.',
  minPlayers: 1,
  maxPlayers: 4,
  difficulty: 'beginner',
  chips: ['Higher and lower'],
  color: 'teal',
  available: true,
  practiceBreak: null,
}
