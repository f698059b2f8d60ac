import { plainTex } from '@/lib/notation/plain'
import { renderTex } from '@/lib/notation/render'
import { stretchesOf } from '@/lib/notation/stretches'
import { isNumber, markNumber } from '@/lib/questions/number'

/** MathJax's marks, and Anki's for LaTeX. A lone $ is money. */
const TEX =
  /\\\((.{1,300}?)\\\)|\\\[(.{1,300}?)\\\]|\[\$\$?\](.{1,300}?)\[\/\$\$?\]|\$\$([^$]+)\$\$|\[latex\]\$*(.{1,300}?)\$*\[\/latex\]/gs

/** Simple TeX becomes plain text, which can be typed. Any other gets the marks that a question's notation has. */
export function withOwnNotation(text: string): string {
  return text.replace(TEX, (_, ...groups: (string | undefined)[]) => {
    const tex = groups.find(Boolean) ?? ''
    return plainTex(tex) ?? `\\(${tex}\\)`
  })
}

export const hasBadTex = (text: string): boolean =>
  stretchesOf(text).some(({ tex }) => tex && !renderTex(tex))

/** 007 is a code, and 2.500 may be thousands. */
const NOT_ITS_VALUE = /^0\d|^[1-9]\d{0,2}\.\d\d0$/
const SIMPLIFY = /simpl|lowest terms/i
const NUMBER_IN_TEXT = /(?:\d+ )?\d+\/\d+|\d*[¼-¾⅐-⅞]|\d+(?:[.,]\d+)*/g

/** Whether any way of writing its answers is right. Not in "Simplify 2/4", which would be answered by its own number. */
export function asksForValue(prompt: string, answers: string[]): boolean {
  if (answers.length === 0 || !answers.every((answer) => isNumber(answer) && !NOT_ITS_VALUE.test(answer)))
    return false
  const isRewritten = (number: string): boolean =>
    answers.some((answer) => answer !== number && markNumber(answer, number) === 'right')
  return !SIMPLIFY.test(prompt) && !prompt.match(NUMBER_IN_TEXT)?.some(isRewritten)
}

export const asksToSimplify = (prompt: string, answers: string[]): boolean =>
  SIMPLIFY.test(prompt) &&
  answers.length > 0 &&
  answers.every(
    (answer) => /^-?\d+\/\d+$/.test(answer) && markNumber(answer, answer, { form: 'simplest' }) === 'right',
  ) &&
  // "Write 1.5 as a fraction in its simplest form" would be answered by its own number.
  !/\d[.,]\d|%/.test(prompt)
