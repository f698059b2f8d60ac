import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { checkpointInBackground } from '../../dist/bench/checkpointer.js'

/**
 * A log of moves for a peer, kept as Abacade keeps its own: the same pragmas, one commit for all that arrive in a turn
 * of the event loop, and checkpoints on another thread. Returns a function that stores a move and then calls back.
 */
export function openLog(folder) {
  const path = join(folder, 'moves.db')
  const file = new Sqlite(path)
  const pragmas = [
    'journal_mode = WAL',
    'wal_autocheckpoint = 10000',
    'synchronous = NORMAL',
    'secure_delete = ON',
  ]
  for (const pragma of pragmas) file.pragma(pragma)
  file.exec('CREATE TABLE moves (room TEXT, revision INTEGER, move TEXT, PRIMARY KEY (room, revision))')
  checkpointInBackground(path, () => true)
  const statement = file.prepare('INSERT INTO moves VALUES (?, ?, ?)')
  const insert = ({ room, revision, move }) => statement.run(room, revision, JSON.stringify(move))
  const insertAll = file.transaction((rows) => rows.forEach(insert)).immediate
  let waiting = []

  function commit() {
    const rows = waiting
    waiting = []
    if (rows.length === 1) insert(rows[0])
    else insertAll(rows)
    for (const { onStored } of rows) onStored()
  }
  return (room, revision, move, onStored) => {
    if (waiting.push({ room, revision, move, onStored }) === 1) setImmediate(commit)
  }
}
