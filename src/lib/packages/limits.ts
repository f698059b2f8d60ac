export const PACKAGE_LIMITS = {
  packedBytes: 10_000_000,
  unpackedBytes: 40_000_000,
  files: 500,
  /** Of one file in an archive. */
  fileBytes: 10_000_000,
  /** Of a module, and of a script's bundled rules. */
  rulesBytes: 2_000_000,
  readmeBytes: 50_000,
  languageBytes: 500_000,
  /** Pages of 64 kB. */
  scriptPages: 512,
  modulePages: 256,
  callMs: 100,
  startMs: 200,
  /** For reading a script. */
  loadMs: 5000,
  /** For an entry that was accepted once. */
  patientMs: 2000,
  stateBytes: 1_000_000,
  viewBytes: 256_000,
  timers: 100,
  shortestTimerMs: 50,
  /** So many within `overrunMinutes` switch a package off. */
  overruns: 5,
  overrunMinutes: 10,
  deprecatedDays: 30,
  gateSeconds: 120,
  packagesPerArcade: 500,
  /** Of one uploader's versions, those that are not listed. */
  waitingPerUploader: 20,
  reasonLength: 300,
} as const
