import { childAt, childrenOf, textOf, type Element } from './xml'

/** One of Word's equations as TeX. What has no simple form keeps Word's name for it, so that it is reported. */
export function equationToTex(element: Element | undefined): string {
  if (!element || element.name.endsWith('Pr')) return ''
  const part = (name: string): string => equationToTex(childAt(element, name))
  const setting = (name: string): string | undefined => childAt(element, 'dPr', name)?.attributes.val
  const inside = (): string => childrenOf(element).map(equationToTex).join('')
  switch (element.name) {
    case 'r':
      return childrenOf(element, 't').map(textOf).join('')
    case 'f':
      return `\\frac{${part('num')}}{${part('den')}}`
    case 'sSup':
      return `${part('e')}^{${part('sup')}}`
    case 'sSub':
      return `${part('e')}_{${part('sub')}}`
    case 'rad':
      return `\\sqrt${part('deg') && `[${part('deg')}]`}{${part('e')}}`
    case 'd':
      return `${setting('begChr') ?? '('}${childrenOf(element, 'e')
        .map(equationToTex)
        .join(setting('sepChr') ?? '|')}${setting('endChr') ?? ')'}`
    default:
      return /^(oMath|e|num|den|sup|sub|deg|func|fName|box|ins|bookmark.*)$/.test(element.name)
        ? inside()
        : `\\${element.name}{${inside()}}`
  }
}
