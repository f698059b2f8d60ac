import { posix } from 'node:path'
import { Parser } from 'htmlparser2'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { decodeText } from '../tables/encoding'
import { unreadable } from '../tables/table'

/** Names have no prefix, since each program picks its own. */
export interface Element {
  name: string
  attributes: Record<string, string | undefined>
  children: (Element | string)[]
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1)

export const tooDeep = (): Error =>
  unreadable(
    `That file nests more than ${LIMITS.importNesting} levels deep. Copy what you need to a new one.`,
  )

/** The document, with its root as a child. An element for which `take` is true is not kept, which spares memory. */
export function parseXml(bytes: Uint8Array | undefined, take?: (element: Element) => boolean): Element {
  const text = bytes ? decodeText(bytes) : ''
  if (text === undefined) throw new Error('It is not text.')
  const document: Element = { name: '', attributes: {}, children: [] }
  const open = [document]
  const keptBefore: number[] = []
  let kept = 0
  const parser = new Parser(
    {
      onprocessinginstruction(_, declaration) {
        if (declaration.includes('!ENTITY'))
          throw unreadable(
            'That file defines XML entities, which are not read. Export it again without them.',
          )
      },
      onopentag(name, written) {
        const attributes: Element['attributes'] = {}
        for (const key in written) attributes[local(key)] = written[key]
        if (open.push({ name: local(name), attributes, children: [] }) > LIMITS.importNesting + 1)
          throw tooDeep()
        keptBefore.push(kept)
        if (++kept > LIMITS.xmlElements)
          throw unreadable(
            `That file has more than ${LIMITS.xmlElements.toLocaleString('en')} XML elements. Copy what you need to a new one.`,
          )
      },
      ontext: (piece) => void open.at(-1)?.children.push(piece),
      onclosetag() {
        const [element = document, before = 0] = [open.pop(), keptBefore.pop()]
        if (take?.(element)) kept = before
        else open.at(-1)?.children.push(element)
      },
    },
    { xmlMode: true },
  )
  parser.write(text.replace(/\r\n?/g, '\n'))
  if (open.length > 1) throw new Error('It is cut short.')
  return document
}

export function childrenOf(parent: Element | undefined, name?: string): Element[] {
  return (parent?.children ?? []).filter(
    (child): child is Element => typeof child !== 'string' && (name === undefined || child.name === name),
  )
}

export function childAt(parent: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((element, name) => childrenOf(element, name)[0], parent)
}

/** The outermost elements of that name, at any depth. */
export function findAll(parent: Element | undefined, name: string): Element[] {
  return childrenOf(parent).flatMap((child) => (child.name === name ? child : findAll(child, name)))
}

export function textOf(node: Element | string | undefined): string {
  return typeof node === 'string' ? node : (node?.children.map(textOf).join('') ?? '')
}

/** The parts that one part of an Office file refers to. */
export function relationsOf(
  parts: Map<string, Buffer>,
  part: string,
): { id: string; type: string; path: string }[] {
  const { dir, base } = posix.parse(part)
  return findAll(parseXml(parts.get(posix.join(dir, '_rels', `${base}.rels`))), 'Relationship').map(
    ({ attributes: { Id = '', Type = '', Target = '' } }) => ({
      id: Id,
      type: posix.basename(Type),
      path: posix.resolve('/', dir, Target).slice(1),
    }),
  )
}
