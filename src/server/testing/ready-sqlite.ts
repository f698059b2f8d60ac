import { sqliteDriver } from '../db/driver'

/** Before the workers start, or each would fetch a missing binary at the same time. */
export function setup() {
  sqliteDriver()
}
