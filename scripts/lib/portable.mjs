import { existsSync, lstatSync, mkdirSync, readdirSync, unlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './run.mjs'

/**
 * Next reaches the packages that it does not bundle through links such as .next/node_modules/pg-587764f7, and
 * `npm pack` leaves links out. Each becomes a module that asks for the package by its own name.
 */
export function replaceLinks(folder = join(root, '.next/node_modules'), scope = '') {
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const path = join(folder, name)
    if (name.startsWith('@')) replaceLinks(path, `${name}/`)
    if (!lstatSync(path).isSymbolicLink()) continue
    unlinkSync(path)
    mkdirSync(path)
    const packageName = scope + name.replace(/-[0-9a-f]+$/, '')
    writeFileSync(join(path, 'package.json'), '{ "type": "commonjs", "main": "index.js" }\n')
    writeFileSync(join(path, 'index.js'), `module.exports = require('${packageName}')\n`)
  }
}
