import { headerKey } from '../tables/table'

/** A pattern that matches the `headerKey` of any of these. */
const anyOf = (words: string): string => `(?:${words.split(/,\s*/).map(headerKey).join('|')})`

// The words of a quiz, in the main languages of Europe.

export const QUESTION: string =
  anyOf(`question, questions, prompt, stem, frage, fragen, fragetext, fragestellung,
  aufgabe, pregunta, preguntas, enunciado, énoncé, intitulé, domanda, domande, quesito, pergunta, perguntas, questão,
  vraag, vragen, pytanie, pytania, fråga, spørsmål, spørgsmål, kysymys, otázka, kérdés, întrebare, pitanje, soru,
  вопрос, питання, запитання, ερώτηση`)

export const ANSWER: string =
  anyOf(`answer, answers, ans, antwort, antworten, respuesta, respuestas, réponse, réponses,
  risposta, risposte, resposta, respostas, antwoord, antwoorden, odpowiedź, odpowiedzi, svar, vastaus, odpověď, válasz,
  răspuns, odgovor, cevap, ответ, ответы, відповідь, απάντηση, 答案`)

export const CHOICE: string = anyOf(`option, opt, choice, alternative, answer option, answer choice, auswahl,
  antwortmöglichkeit, opción, alternativa, choix, proposition, opzione, scelta, opção, opció, optie, keuze, opcja,
  alternativ, vaihtoehto, možnost, variantă, seçenek, вариант, варіант, επιλογή`)

const RIGHT =
  anyOf(`correct, right, richtig, richtige, korrekt, korrekte, correcta, correctas, correcto, bonne, bonnes,
  correcte, correctes, juste, corretta, corrette, esatta, giusta, correta, certa, juist, juiste, goed, goede, poprawna,
  prawidłowa, rätt, riktig, rigtigt, oikea, správná, helyes, corect, točan, doğru, правильный, верный, правильна, σωστή`)

export const SOLUTION: string =
  anyOf(`solution, solutions, key, answer key, lösung, lösungen, solución, soluciones, clave,
  corrigé, correction, soluzione, soluzioni, solução, gabarito, oplossing, rozwiązanie, facit, fasit`)

const WRONG =
  anyOf(`incorrect, wrong, distractor, distracteur, distraktor, distrattore, falsch, mauvaise, fausse, errata,
  sbagliata, errada, incorreta, fout, onjuist, błędna, неправильный, неверный`)

/** "Correct answer", "Respuesta correcta", or just "Correct". */
export const RIGHT_ANSWER: string = `(?:${RIGHT}(?:${ANSWER}|${CHOICE})?|(?:${ANSWER}|${CHOICE})${RIGHT})`
export const WRONG_ANSWER: string = `(?:${ANSWER}|${CHOICE})?${WRONG}`

/** How the word for an explanation begins. */
export const EXPLANATION = 'expl(?:an|ic)|erklar|spiegaz|uitleg|feedback|rationale'

export const wholly = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`)

const TRUE_AND_FALSE = [
  ['True', 'False'],
  ['Wahr', 'Falsch'],
  ['Vrai', 'Faux'],
  ['Verdadero', 'Falso'],
]

/** The two choices of a question whose key is only "true" or "false". */
export function trueOrFalse(key: string): { text: string; isRight: boolean }[] | undefined {
  const isKey = (word: string): boolean => word.toLowerCase() === key.toLowerCase()
  return TRUE_AND_FALSE.find((pair) => pair.some(isKey))?.map((text) => ({ text, isRight: isKey(text) }))
}
