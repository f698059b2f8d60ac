/** Apart from `LIMITS`, which every page loads. docs/limits.md lists them. */
export const CLUB_LIMITS = {
  /** That one user leads, and that one player is in. */
  clubsPerUser: 20,
  membersPerClub: 500,
  clubNameLength: 60,
  bioLength: 140,
  reasonLength: 200,
  talkLength: 500,
  /** Per user: messages and challenges together. */
  talkPerMinute: 20,
  challengesPerPlayer: 5,
  /** Per player: those that go over days. */
  slowMatchesPerPlayer: 20,
  /** Per member, until a leader has closed some. */
  reportsPerPlayer: 10,
  /** Per club: those that have not finished. */
  openTournaments: 20,
  entrants: 200,
  roundRobinEntrants: 40,
  swissRounds: 20,
  arenaMinutes: 180,
  waitingAnalyses: 10,
  /** Of a game that is analysed, or that a chapter starts from. */
  studiedEntries: 2000,
  studiesPerClub: 200,
  studiesPerPlayer: 10,
  chaptersPerStudy: 20,
  movesPerChapter: 500,
} as const
