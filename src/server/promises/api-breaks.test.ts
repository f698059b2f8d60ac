import { expect, test } from 'vitest'
import { breaksBetween } from './testing/api-breaks'
import { compile } from './testing/api-record'

const f = (signature: string) => `export declare function f${signature};`
const takes = (type: string) => f(`(a: ${type}): void`)
const gives = (type: string) => f(`(): ${type}`)
const box = (members: string) => `export declare class Box { ${members} }`
const refusals = (codes: string) => gives(`{ ok: true } | { ok: false; code: ${codes} }`)

/** What changed, the declarations before and after, and the complaint. */
const BREAKS = [
  ['an export is removed', `${gives('1')} export type T = 1`, 'export type T = 1', 'f: it is gone'],
  ['a type is removed', `${gives('1')} export type T = 1`, gives('1'), 'T: it is gone'],
  ['a member is removed', box('open(): void'), box(''), 'Box().open: it is gone'],
  ['a member becomes private', box('size: 1'), box('private size'), 'Box().size: it is gone'],
  ['an overload is removed', takes('1') + f('(): void'), takes('1'), 'f(a): it is now required'],
  ['a parameter is removed', takes('1'), f('(): void'), 'f(a): it is gone'],
  ['a parameter becomes required', f('(a?: 1): void'), takes('1'), 'f(a): it is now required'],
  ['a required parameter is added', f('(): void'), takes('1'), 'f(a): it is now required'],
  ['a field becomes required', takes('{ b?: 1 }'), takes('{ b: 1 }'), 'f(a).b: it is now required'],
  [
    'a required field is added',
    takes('{ b: 1 }'),
    takes('{ b: 1; c: 1 }'),
    'f(a).c: it is new, and required',
  ],
  ['an optional field is removed', takes('{ b: 1; c?: 1 }'), takes('{ b: 1 }'), 'f(a).c: it is gone'],
  ['an input loses a union member', takes('1 | 2 | 3'), takes('1 | 2'), 'f(a): 3 is gone'],
  ['an input is narrowed', takes('string'), takes('"b"'), 'f(a): string became "b"'],
  ['an input has to be writable', takes('readonly 1[]'), takes('1[]'), 'f(a).'],
  ['a bound is narrowed', f('<T>(a: T): T'), f('<T extends string>(a: T): T'), 'f<T>: unknown became string'],
  [
    'an output loses a field',
    gives('Promise<{ b: 1; c: 1 }>'),
    gives('Promise<{ b: 1 }>'),
    'f()[].c: it is gone',
  ],
  [
    'an output changes its type',
    gives('{ b: number }'),
    gives('{ b: string }'),
    'f().b: number became string',
  ],
  ['an output may be missing', gives('{ b: 1 }'), gives('{ b?: 1 }'), 'f().b: it may now be undefined'],
  ['an output becomes any', gives('number'), gives('any'), 'f(): number became any'],
  ['a refusal code is removed', refusals('"late" | "full"'), refusals('"late"'), 'f().code: "full" is gone'],
  [
    'a callback is told less',
    takes('(b: { c: 1 }) => void'),
    takes('(b: {}) => void'),
    'f(a)(b).c: it is gone',
  ],
  [
    'a callback has to return more',
    takes('() => {}'),
    takes('() => { c: 1 }'),
    'f(a)().c: it is new, and required',
  ],
  [
    'a mapped type loses a field',
    f('<T>(a: T): { [K in keyof T]: { b: K; c: 1 } }[keyof T]'),
    f('<T>(a: T): { [K in keyof T]: { b: K } }[keyof T]'),
    'f().c: it is gone',
  ],
  [
    'a type that holds itself loses a field',
    'export interface Tree { kids: Tree[]; b: 1 }',
    'export interface Tree { kids: Tree[] }',
    'Tree.b: it is gone',
  ],
] as const

const GROWTH = [
  [
    'an internal type is renamed',
    `interface Old { b: 1 } ${f('<A>(a: Old, b: A): Old')} export {}`,
    `interface New { b: 1 } ${f('<B>(a: New, b: B): New')} export {}`,
  ],
  ['an export is added', gives('1'), `${gives('1')} export type T = 1`],
  ['an overload is added', takes('1'), takes('2') + takes('1')],
  ['an optional parameter is added', f('(): void'), f('(a?: 1): void')],
  ['an optional field is added', takes('{ b: 1 }'), takes('{ b: 1; c?: 1 }')],
  ['an input is widened', takes('1[]'), takes('readonly (1 | 2)[] | null')],
  [
    'a field of a named input becomes optional',
    `export interface Options { b: 1 } ${takes('Options')}`,
    `export interface Options { b?: 1 } ${takes('Options')}`,
  ],
  ['an output gains a field', gives('{ b: 1 }[]'), gives('{ b: 1; c: 1 }[]')],
  ['an output is no longer missing', gives('string | null'), gives('string')],
  ['a callback is told more', takes('(b: { c: 1 }) => void'), takes('(b: { c: 1; d: 1 }, e: 1) => void')],
  ['a refusal code is added', refusals('"late" | "full"'), refusals('"late" | "full" | "shy"')],
  [
    'a tagged kind is added',
    gives('{ type: "a" } | { type: "b" }'),
    gives('{ type: "a" } | { type: "b" } | { type: "c" }'),
  ],
  [
    'a tagged kind is added beside one with several tags',
    gives('{ type: "a" | "b" } | null'),
    gives('{ type: "a" | "b" } | { type: "c" } | null'),
  ],
  ['a private member is removed', box('private size; #private; b: 1'), box('b: 1')],
  ['a private constructor changes', box('private constructor()'), box('private constructor(a: 1)')],
  ['parameters become a list', takes('1'), f('(...all: [1]): void')],
  [
    'a class that is handed back gains a member',
    box('b: 1') + takes('Box'),
    box('b: 1; c: 1') + takes('Box'),
  ],
] as const

const rows = [...BREAKS, ...GROWTH]
const side = (column: 1 | 2) => new Map(rows.map((row) => [`${row[0]}.d.ts`, row[column]]))
const { program, file } = compile([], { before: side(1), after: side(2) })
const breaksWhen = (name: string) =>
  breaksBetween(program, { sdk: [file(`before/${name}.d.ts`), file(`after/${name}.d.ts`)] })

test.each(BREAKS)('a program breaks when %s', (name, _before, _after, complaint) => {
  expect(breaksWhen(name)[0]).toContain(`sdk ${complaint}`)
})

test.each(GROWTH)('a program goes on working when %s', (name, _before, _after) => {
  expect(breaksWhen(name)).toEqual([])
})
