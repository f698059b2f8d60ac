import * as z from 'zod'
import { CATEGORIES } from '@/lib/arcade/game/manifest'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { COLORS } from '@/lib/players/looks'

export const PACKAGE_NAME = /^[a-z][a-z0-9-]{2,63}$/

/** Nothing in it can drive a terminal, or upset a database. */
const line = (most: number): z.ZodString =>
  z
    .string()
    .trim()
    .min(1)
    .max(most)
    .regex(/^\P{Cc}*$/u, 'must be one line of plain text')
const players = z.int().min(1).max(LIMITS.playersAtTable)
const age = z.int().min(2).max(99)
const settings = z.record(z.string().max(64), z.json())
const path = z.string().max(200)

/** `abacade.json`. In a project `files` names the sources, and in an archive what was made from them. */
export const packageManifestSchema = z
  .object({
    name: z
      .string()
      .regex(PACKAGE_NAME, 'must be 3 to 64 small letters, digits and hyphens, with a letter first'),
    version: line(64),
    displayName: line(64),
    description: line(256),
    author: z.object({ name: line(100) }),
    license: z
      .string()
      .max(100)
      .regex(/^\(?[\w.+-]+( (AND|OR|WITH) \(?[\w.+-]+\)?)*$/, 'must be an SPDX name, such as MIT'),
    category: z.enum(CATEGORIES),
    tags: z.array(line(32)).max(10).default([]),
    minPlayers: players,
    maxPlayers: players,
    /** The range of Abacade's versions that it runs on. */
    sdk: line(64),
    files: z.object({
      rules: path,
      screen: path.optional(),
      styles: path.optional(),
      cover: path.optional(),
    }),
    ages: z.tuple([age, age]).optional(),
    color: z.enum(COLORS).default('teal'),
    /** These three are as in a built-in game's manifest. */
    practiceBreak: settings.nullable().default({}),
    untimed: settings.optional(),
    onePlayerPerDevice: z.boolean().optional(),
  })
  .refine(({ minPlayers, maxPlayers }) => minPlayers <= maxPlayers, {
    path: ['minPlayers'],
    error: 'must not be above maxPlayers',
  })
  .refine(({ ages }) => !ages || ages[0] <= ages[1], {
    path: ['ages'],
    error: 'must have the youngest first',
  })

export type PackageManifest = z.infer<typeof packageManifestSchema>

/** The name that a lone module gets from its file. */
export const nameFromFile = (file: string): string =>
  file
    .toLowerCase()
    .replace(/\.wasm$/, '')
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^[^a-z]+|-$/g, '')

export const isModule = ({ files }: Pick<PackageManifest, 'files'>): boolean => files.rules.endsWith('.wasm')
