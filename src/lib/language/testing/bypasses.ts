import { existsSync, readFileSync } from 'node:fs'
import { gameOf, markOf, pathOf, ts } from '../../../../scripts/lib/messages.mjs'
import { sourceFiles } from '../../../../scripts/lib/stamp.mjs'

const SCREEN = /^src\/(components\/|app\/(?!api))|^src\/arcade-games\/.*(\/components\/|\.tsx$)/
/** For programmers, who read the manual in English. */
const ENGLISH_ONLY = /workbench|^src\/cli\/|\/simulation\//
const SHOWN_ATTRIBUTE =
  /^(aria-(label|description|valuetext)|alt|title|placeholder|label|legend|text|hint|action|question|cheer|detail)$/
const PROSE = /^[A-Z][a-z]+\b.* [a-z…]|…\s[a-z]{4,}$/
/** The same in every language. */
const NAME = /^(Abacade|Natural Earth|US Census|Printed …)/
const REFUSES = /^(refusal|refuse|ignore)$/

const wordsOf = (node) =>
  ts.isTemplateExpression(node)
    ? [node.head.text, ...node.templateSpans.map(({ literal }) => literal.text)].join('…')
    : node.text

/** What is given this value, through any `? :`, `&&` and `??`. */
function takerOf(node) {
  const { parent } = node
  const passesOn =
    ts.isParenthesizedExpression(parent) ||
    ts.isArrowFunction(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node) ||
    (ts.isBinaryExpression(parent) && /^(&&|\|\||\?\?)$/.test(parent.operatorToken.getText()))
  return passesOn ? takerOf(parent) : parent
}

function isShown(taker) {
  const attribute = [taker, taker.parent].find(ts.isJsxAttribute)
  return attribute ? SHOWN_ATTRIBUTE.test(attribute.name.getText()) : !/^<style/.test(taker.parent.getText())
}

function isBypass(node, isScreen) {
  if (ts.isCallExpression(node) && /^(t|rich|worded\w*)$/.test(node.expression.text))
    return !ts.findAncestor(node, ts.isFunctionLike)
  // These are English until they are worded.
  if (markOf(node) === 'phrase' || (ts.isPropertyAccessExpression(node) && node.name.text === 'message'))
    return ts.isJsxExpression(takerOf(node)) && isShown(takerOf(node))
  if (!ts.isJsxText(node) && !ts.isStringLiteralLike(node) && !ts.isTemplateExpression(node)) return false
  const words = wordsOf(node).trim()
  if (!/[a-z]{2}/i.test(words) || NAME.test(words)) return false
  if (ts.isJsxText(node)) return true
  const taker = takerOf(node)
  if (markOf(taker)) return false
  if (ts.isCallExpression(taker) && REFUSES.test(taker.expression.text)) return words.includes(' ')
  if (!isScreen || ts.isThrowStatement(taker.parent)) return false
  return ts.isJsxAttribute(taker) || ts.isJsxExpression(taker) ? isShown(taker) : PROSE.test(words)
}

export function bypassesIn(path, source) {
  const found = []
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true)
  const walk = (node) => {
    if (isBypass(node, SCREEN.test(path))) found.push(`${path}: ${node.getText().trim().slice(0, 80)}`)
    ts.forEachChild(node, walk)
  }
  walk(file)
  return found
}

/** Text that would be shown without going through a catalogue, and `t` that would run once for all languages. */
export function findBypasses() {
  const isTranslated = (path) =>
    !ENGLISH_ONLY.test(path) && (!gameOf(path) || existsSync(`${gameOf(path)}/languages`))
  return sourceFiles('src')
    .map(pathOf)
    .filter((path) => /\.tsx?$/.test(path) && isTranslated(path))
    .flatMap((path) => bypassesIn(path, readFileSync(path, 'utf8')))
}
