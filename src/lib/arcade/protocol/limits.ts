import { phrase } from '@/lib/language/phrase'
import { refusal, type Refusal } from './refusal'

/** Every limit that a user can meet. docs/limits.md lists them. */
export const LIMITS = {
  moveBytes: 16_000,
  moveIdLength: 64,
  /** Per user: moves and room commands together. */
  movesPerBurst: 150,
  burstSeconds: 2,
  waitingEventsPerRoom: 1000,
  /** Per session: how many of the latest move ids are known, so that they apply once. */
  rememberedMoveIds: 10_000,
  presenceBytes: 1000,
  presencePerSecond: 30,
  reactionsPerTenSeconds: 5,
  requestBytes: 16_000,
  /** A body over this size waits for one of so many places. */
  largeBodyBytes: 100_000,
  largeBodiesAtOnce: 16,
  /** In a body's JSON: in all, and in one list or object. */
  bodyValues: 1_000_000,
  bodyMembers: 30_000,
  entryValues: 20_000,
  /** A longer game in a room has no replay. */
  gameLogBytes: 20_000_000,
  gameLogEntries: 150_000,
  savedGameBytes: 4_000_000,
  savedGameEntries: 20_000,
  undosPerGame: 1000,
  /** Per user: in the rooms that they own. */
  logBytesPerDay: 200_000_000,
  uploadedBytesPerUser: 50_000_000,
  uploadsPerMinute: 120,
  gameFilesPerMinute: 20,
  shownHostedGames: 50,
  /** Per browser: finished hot-seat games that wait for the arcade to answer. */
  waitingUploads: 100,
  waitingUploadCharacters: 1_000_000,
  /** Per player and game: how many of the latest results the records show. */
  shownResults: 30,
  /** Past this, no more games that were played on one screen are taken. */
  resultsPerUser: 100_000,
  usernameLength: 64,
  shortestPassword: 8,
  /** Per user. Each costs a twentieth of a second to hash. */
  newPasswordsPerMinute: 20,
  passwordLength: 128,
  nameLength: 24,
  playersPerUser: 40,
  classesPerUser: 50,
  classNameLength: 40,
  pupilsPerClass: 200,
  classesPerPupil: 5,
  staffPerClass: 20,
  weeklyGoal: 1000,
  groupsPerClass: 12,
  /** Of an assignment, a group or somebody who is invited to teach. */
  titleLength: 80,
  /** Of a class, or of a parent. */
  assignments: 2000,
  triesPerAssignment: 20,
  /** Per assignment: the answers that were accepted and the questions that were voided. */
  rulings: 500,
  /** How long after it was due an assignment stays on a pupil's list. */
  listedWorkDays: 28,
  markbookColumns: 1000,
  pupilListBytes: 100_000,
  shortestPin: 4,
  pinLength: 12,
  ownerLinkDays: 7,
  dailyBackups: 60,
  /** Made by hand, or uploaded. */
  otherBackups: 20,
  backupBytes: 20_000_000_000,
  backupSeconds: 3600,
  fewestKeptDays: 30,
  mostKeptDays: 3650,
  shownPeople: 50,
  shownActs: 50,
  shownRoomsInPlay: 20,
  searchLength: 100,
  libraryDecks: 2000,
  shownLibraryDecks: 60,
  folderNameLength: 40,
  /** Of a deck's different words, how much a search of the library looks through. */
  searchedCharacters: 4000,
  importBytes: 10_000_000,
  importRows: 20_000,
  unpackedBytes: 100_000_000,
  /** Of XML's elements, cloze gaps and formulas. */
  importNesting: 100,
  xmlElements: 2_000_000,
  documentLines: 200_000,
  importSeconds: 60,
  waitingImports: 20,
  workbookCells: 2_000_000,
  deckTitleLength: 200,
  deckPictureBytes: 500_000,
  decksPerUser: 500,
  deckBytesPerUser: 200_000_000,
  deckPicturesPerUser: 20_000,
  cardsPerPdf: 1000,
  /** On a question sheet, or on cards from any source. */
  printedQuestions: 100,
  worksheetProblems: 2000,
  worksheetLinksPerUser: 1000,
  cardConfigBytes: 100_000,
  pdfSeconds: 120,
  waitingPdfs: 20,
  waitingPdfsPerUser: 3,
  questionsPerGame: 100,
  questionTextLength: 2000,
  questionChoices: 12,
  questionSeconds: 900,
  /** Of braces within braces. */
  notationDepth: 8,
  notationExpansions: 500,
  unitLength: 20,
  drawingShapes: 60,
  drawingPathLength: 6000,
  sourcesInMix: 6,
  spellingWords: 100,
  spellingWordLength: 60,
  /** In a game whose players go at their own pace. */
  questionsInPool: 300,
  /** Of one player's answers in one game, those that go on their record. */
  answersOnSheet: 1000,
  toleranceLength: 30,
  membersPerRoom: 500,
  playersPerRoom: 500,
  /** A game with more seats is for a whole class. */
  playersAtTable: 8,
  roomsPerUser: 200,
  roomsPerServer: 100_000,
  roomPasswordLength: 64,
  roomIdleDays: 30,
  answerDigits: 4,
  breakGames: 100,
  /** Per pupil: how many of the latest practice sessions, and breaks, an adult is shown. */
  shownSessions: 30,
  /** Per pupil: how many of the latest practice sessions, and breaks, are stored. */
  keptSessions: 1000,
  simulatedGames: 100_000,
  socketsPerMember: 20,
  newGuestsPerMinute: 3000,
} as const

export const MOST_BYTES_PER_CODE_UNIT = 3

/** Refuses a message that is not JSON, or is longer than the limit as JSON. */
export function checkSize(message: unknown, limit: number = LIMITS.moveBytes): Refusal | undefined {
  let json: string
  try {
    json = JSON.stringify(message) ?? ''
  } catch {
    return refusal('malformed', phrase('That was not understood (it cannot be written as JSON).'))
  }
  if (json.length * MOST_BYTES_PER_CODE_UNIT <= limit || new TextEncoder().encode(json).length <= limit)
    return undefined
  return tooLarge(limit)
}

export function tooLarge(limit: number): Refusal {
  const size = limit < 1e6 ? `${Math.floor(limit / 1000)} kB` : `${Math.floor(limit / 1e6)} MB`
  return refusal('too-large', phrase('That is too big: the most that can be sent is {size}.', { size }))
}
