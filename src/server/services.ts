import type { Logger } from 'pino'
import type { Catalog } from '@/lib/arcade/game/catalog'
import { Accounts } from './accounts/accounts'
import { Identity } from './players/identity'
import { Merges } from './accounts/merges'
import { DevicePins } from './accounts/device-pins'
import { Recovery } from './accounts/recovery'
import { ResettableGuests } from './accounts/resettable-guests'
import { think } from './bots/think'
import { Classes } from './classes/classes'
import { Door } from './classes/door'
import { Clubs } from './clubs/clubs'
import { Cluster } from './cluster/cluster'
import type { Database } from './db/database'
import { DeckPictures } from './decks/deck-pictures'
import { Decks } from './decks/decks'
import { Library } from './decks/library'
import { LargeBodies } from './large-bodies'
import { LocalName } from './network/local-name'
import { publicOrigin } from './network/public-address'
import { Importer } from './imports/importer'
import { Metrics } from './metrics'
import { Backups } from './owner/backups'
import { HouseRules } from './owner/house-rules'
import { Owner } from './owner/owner'
import type { Interlude } from './owner/restoring'
import { Upkeep } from './owner/upkeep'
import { VERSION } from './package-info'
import { Catalogue } from './packages/catalogue'
import { Packages } from './packages/packages'
import { Tally } from './packages/tally'
import { Roster } from './players/roster'
import { Breaks } from './breaks/breaks'
import { Practice } from './practice/practice'
import { Printer } from './print/printer'
import { AnswerRecord } from './record/answer-record'
import { Replays } from './replays/replays'
import { Wardrobes } from './rewards/wardrobes'
import { RoomFiles } from './rooms/room-files'
import { RoomStore } from './rooms/room-store'
import { Rooms } from './rooms/rooms'
import { SessionStore } from './sessions/session-store'
import type { Settings } from './settings'
import { HotSeatResults } from './stats/hot-seat-results'
import { counting } from './supplies/counting'
import { Supplies } from './supplies/supplies'
import { Staff } from './classes/staff'
import { Assignments } from './work/assignments'
import { Attempts } from './work/attempts'
import { Lesson } from './work/lesson'
import { Markbooks } from './work/markbook'

export interface Foundations {
  settings: Settings
  /** The port really listened on, which differs from the setting when that is 0. */
  port: number
  database: Database
  /** The key to identity cookies. */
  secret: string
  catalog: Catalog
  log: Logger
  /** Stops these services, and starts new ones after the interlude. */
  interrupt(interlude: Interlude): void
}

/** Everything that routes and sockets call. */
export interface Services extends Foundations {
  version: string
  metrics: Metrics
  /** Null on SQLite, where there is one server. */
  cluster: Cluster | null
  identity: Identity
  roster: Roster
  sessions: SessionStore
  record: AnswerRecord
  supplies: Supplies
  decks: Decks
  deckPictures: DeckPictures
  largeBodies: LargeBodies
  importer: Importer
  printer: Printer
  rooms: Rooms
  accounts: Accounts
  merges: Merges
  recovery: Recovery
  owner: Owner
  rules: HouseRules
  backups: Backups
  localName: LocalName
  upkeep: Upkeep
  library: Library
  classes: Classes
  door: Door
  wardrobes: Wardrobes
  keptGuests: ResettableGuests
  hotSeatResults: HotSeatResults
  replays: Replays
  roomFiles: RoomFiles
  practice: Practice
  breaks: Breaks
  clubs: Clubs
  staff: Staff
  assignments: Assignments
  attempts: Attempts
  lesson: Lesson
  markbooks: Markbooks
  packages: Packages
  catalogue: Catalogue
  tally: Tally
  joinUrl(code: string, hostHeader?: string | null): string
}

export function createServices(foundations: Foundations): Services {
  const { settings, port, database, secret, catalog, log } = foundations
  const metrics = new Metrics(settings.METRICS_TOKEN)
  const cluster = database.isShared ? new Cluster(database, log) : null
  const roster = new Roster(database)
  const replays = new Replays(database, catalog)
  const record = new AnswerRecord(database)
  const tally = new Tally(database, catalog.builtIn)
  const { results, ...listener } = counting(database.tables, catalog, replays, record, tally)
  const sessions = new SessionStore(database, metrics, log, listener)
  const deckPictures = new DeckPictures(database)
  const decks = new Decks(database, deckPictures)
  const supplies = new Supplies(database, decks, record)
  const identity = new Identity(database, secret)
  const store = new RoomStore(database)
  const rooms = new Rooms({ catalog, rooms: store, sessions, supplies, think, log, peers: cluster }, roster)
  metrics.levels.rooms = () => rooms.open.size
  const classes = new Classes(database, rooms)
  const merges = new Merges(database, rooms, log)
  const practice = new Practice(database, catalog, log, record, supplies)
  const owner = new Owner(database)
  const rules = new HouseRules(database, owner)
  const packages = new Packages({ database, catalog, owner, rules, log, dataFolder: settings.DATA_DIR })
  const backups = new Backups(settings, database)
  const localName = new LocalName(settings, port)
  const teaches = async (userId: string): Promise<boolean> => (await classes.list(userId)).length > 0
  const assignments = new Assignments({ catalog, classes, database, decks, supplies })
  const attempts = new Attempts({ assignments, database, practice, record, rooms, roster })
  return {
    ...foundations,
    version: VERSION,
    metrics,
    cluster,
    identity,
    roster,
    sessions,
    record,
    supplies,
    decks,
    deckPictures,
    largeBodies: new LargeBodies(),
    importer: new Importer(),
    printer: new Printer(log),
    rooms,
    accounts: new Accounts(database, identity, merges),
    merges,
    recovery: new Recovery(database, merges, teaches),
    owner,
    rules,
    backups,
    localName,
    upkeep: new Upkeep({ database, rules, backups, localName, log }),
    library: new Library({ database, decks, owner, rules, teaches }),
    classes,
    door: new Door(classes),
    wardrobes: new Wardrobes({ classes, database, roster }),
    keptGuests: new ResettableGuests(identity, new DevicePins(database)),
    hotSeatResults: new HotSeatResults(database, catalog, replays, results),
    replays,
    roomFiles: new RoomFiles(rooms, sessions),
    practice,
    breaks: new Breaks({ catalog, classes, log, open: rooms.open, practice, roster, store }),
    clubs: new Clubs({ catalog, classes, database, log, owner, rooms, roster, supplies }),
    staff: new Staff(database, classes, rooms),
    assignments,
    attempts,
    lesson: new Lesson({ assignments, attempts, catalog, classes, database, practice, rooms }),
    markbooks: new Markbooks({ catalog, database, record, store: assignments.store }),
    packages,
    catalogue: new Catalogue(database, catalog, packages.installed, tally),
    tally,
    joinUrl: (code, hostHeader) => `${publicOrigin(settings, port, hostHeader)}/join/${code}`,
  }
}
