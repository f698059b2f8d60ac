import { expect, test } from 'vitest'
import { spoken } from '@/lib/questions/spoken'
import { plainText } from './plain'
import { renderTex } from './render'
import { stretchesOf } from './stretches'
import { termsOf } from './terms'

const { raw } = String

test.each([
  ['Is $5 more than $3?', []],
  [raw`Add \(\frac{1}{2}\) to $$x^2$$ for $4`, [raw`\frac{1}{2}`, 'x^2']],
  [raw`Open \(x and $$y`, []],
  ['$$$$', []],
])('the notation in %s', (text, found) => {
  const stretches = stretchesOf(text)
  expect(stretches.flatMap(({ tex }) => tex ?? [])).toEqual(found)
  expect(stretches.map(({ source }) => source).join('')).toBe(text)
})

test.each([
  [raw`\(\frac{3}{4}\) of 8`, '3/4 of 8', '3 over 4 of 8'],
  [raw`\(1\frac{1}{2}\)`, '1 1/2', '1 and 1 over 2'],
  [raw`\(x^2-2^{10}\)`, 'x²-2¹⁰', 'x squared minus 2 to the power 10'],
  [raw`$$\sqrt{9}+\sqrt[3]{8}$$`, '√9+∛8', 'the square root of 9 plus the cube root of 8'],
  [raw`\(\int x\)`, raw`\(\int x\)`, 'int x'],
  ['and/or $5', 'and/or $5', 'and/or $5'],
])('%s is typed as %s and read as %s', (text, typed, read) => {
  expect([plainText(text), spoken(text)]).toEqual([typed, read])
})

test.each([raw`\frac{1}{2}`, raw`\sqrt[3]{x^{2}} \ne 90^\circ`, raw`\text{<b>} \le 5\%`])(
  '%s is drawn on screen and on paper',
  (tex) => {
    expect(renderTex(tex)).toMatch(/^<span class="katex">(?!.*<b>)/s)
    expect(termsOf(tex)).toBeDefined()
  },
)

test.each([
  raw`\frac{1}{`,
  raw`\nothing`,
  raw`\href{/decks}{a}`,
  raw`\url{/decks}`,
  raw`\includegraphics{/a.png}`,
  raw`\htmlStyle{position:fixed}{a}`,
  raw`\htmlClass{a}{b}`,
])('%s is left as its source', (tex) => {
  expect([renderTex(tex), termsOf(tex)]).toEqual([undefined, undefined])
})

// Were any of these expanded, it would use up the memory or never end.
test.each([
  raw`\def\a{\a}\a`,
  raw`\def\a#1{\a{#1#1}}\a x`,
  raw`\newcommand{\a}[1]{\a{#1#1}}\a x`,
  raw`\edef\a{xx}` + raw`\edef\a{\a\a}`.repeat(100),
  raw`\begin{alignedat}{999999999}a\end{alignedat}`,
  raw`\hat{`.repeat(200) + 'x' + '}^2'.repeat(200),
  '{'.repeat(1000) + '}'.repeat(1000),
])('TeX that expands without end costs no more than any other: %#', (tex) => {
  expect([renderTex(tex), termsOf(tex)]).toEqual([undefined, undefined])
  expect(spoken(raw`\(${tex}\)`).length).toBeLessThan(10 * tex.length)
})
