import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import type { Entry, System } from './entries'

/** Runs a program, and returns why it failed, or null. */
export type Run = (program: string, ...args: string[]) => string | null

interface Switch {
  system: System
  entry: Entry
  run: Run
}

const AT_SIGN_IN = 'Abacade will start whenever you sign in to this computer.'

/** It starts nothing now, since the arcade is most likely running already. */
export function turnOn({ system, entry: { path, text }, run }: Switch): string {
  const before = existsSync(path) ? readFileSync(path) : null
  mkdirSync(dirname(path), { recursive: true })
  // The settings can hold secrets.
  writeFileSync(path, text, { mode: 0o600 })
  chmodSync(path, 0o600)
  const wrote = `It wrote ${path}.`
  if (system !== 'systemd') return `${AT_SIGN_IN} ${wrote}`
  const failure = run('systemctl', '--user', 'enable', basename(path))
  if (failure) {
    if (before) writeFileSync(path, before)
    else rmSync(path)
    throw new Error(`systemd would not take it, so nothing was changed: ${failure}`)
  }
  return run('loginctl', 'enable-linger')
    ? `${AT_SIGN_IN} ${wrote}\nTo start it before anybody signs in, run: sudo loginctl enable-linger "$USER"`
    : `Abacade will start whenever this computer does. ${wrote}`
}

/** An arcade that is running goes on. */
export function turnOff({ system, entry: { path }, run }: Switch): string {
  if (!existsSync(path)) return 'Autostart was off already.'
  // Without its file a unit cannot start, so it is off even if this fails.
  if (system === 'systemd') run('systemctl', '--user', 'disable', basename(path))
  rmSync(path)
  return `Abacade will no longer start by itself. It removed ${path}.`
}

export function status({ system, entry: { path, text }, run }: Switch): string {
  if (!existsSync(path)) return 'Autostart is off.'
  if (system === 'systemd' && run('systemctl', '--user', 'is-enabled', basename(path)))
    return `Autostart is off: ${path} is there, but systemd has not enabled it.`
  const differs =
    '\nIts paths or settings are not those of this command. To use these, run: abacade autostart on'
  return `Autostart is on, in ${path}.${readFileSync(path, 'utf8') === text ? '' : differs}`
}
