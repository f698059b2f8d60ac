/** The crowd's deck, on every engine. The first answer of each is the right one. */
export const QUESTIONS = Array.from({ length: 40 }, (_, index) => ({
  prompt: `What is ${index + 2} times 7?`,
  choices: [0, 1, 7, -7].map((slip) => String((index + 2) * 7 + slip)),
}))
