import type { PictureName } from '@generated/pictures'

const LANGUAGES = ['en', 'es', 'fr', 'de', 'it']

/** A picture, for those who cannot read yet, and the words in each of `LANGUAGES`. */
// prettier-ignore
const PHRASES = {
  hello: ['waving-hand', 'Hello!', '¡Hola!', 'Salut !', 'Hallo!', 'Ciao!'],
  luck: ['four-leaf-clover', 'Good luck!', '¡Buena suerte!', 'Bonne chance !', 'Viel Glück!', 'Buona fortuna!'],
  move: ['clapping-hands', 'Good move!', '¡Buena jugada!', 'Joli coup !', 'Guter Zug!', 'Bella mossa!'],
  think: ['thinking-face', 'Let me think.', 'Déjame pensar.', 'Je réfléchis.', 'Lass mich überlegen.', 'Fammi pensare.'],
  look: ['eyes', 'Look at this!', '¡Mira esto!', 'Regarde ça !', 'Schau mal!', 'Guarda qui!'],
  game: ['handshake', 'Good game!', '¡Buena partida!', 'Belle partie !', 'Gutes Spiel!', 'Bella partita!'],
  thanks: ['smiling-face-with-smiling-eyes', 'Thank you!', '¡Gracias!', 'Merci !', 'Danke!', 'Grazie!'],
  play: ['game-die', 'Shall we play?', '¿Jugamos?', 'On joue ?', 'Wollen wir spielen?', 'Giochiamo?'],
  yes: ['thumbs-up', 'Yes!', '¡Sí!', 'Oui !', 'Ja!', 'Sì!'],
  later: ['alarm-clock', 'Maybe later.', 'Quizá más tarde.', 'Peut-être plus tard.', 'Vielleicht später.', 'Forse più tardi.'],
} as const satisfies Record<string, readonly [PictureName, ...string[]]>

export type Phrase = keyof typeof PHRASES

// Object.keys forgets the type of its keys.
export const PHRASE_NAMES = Object.keys(PHRASES) as Phrase[]

/** In the first of a reader's languages that it is known in. */
export function sayPhrase(
  phrase: Phrase,
  wanted: readonly string[],
): { picture: PictureName; words: string; language: string } {
  const [picture, ...words] = PHRASES[phrase]
  const language = wanted.map((tag) => tag.split('-')[0] ?? '').find((tag) => LANGUAGES.includes(tag)) ?? 'en'
  return { picture, words: words[LANGUAGES.indexOf(language)] ?? words[0], language }
}
