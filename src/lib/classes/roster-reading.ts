/** All that is taken from a class list. */
export interface RosterReading {
  pupils: { name: string }[]
  problems: { row: number; message: string }[]
  /** Staff, guardians, and pupils who are switched off or to be deleted. */
  leftOut: number
  /** A workbook's filled sheets that were not read. */
  otherSheets: number
}

/** What a teacher should know besides the names. */
export function remarksOn({ problems, leftOut, otherSheets }: RosterReading): string[] {
  return [
    ...(leftOut > 0 ? [`Left out, as not a current pupil: ${leftOut}.`] : []),
    ...(otherSheets > 0 ? [`Only one of the workbook's ${otherSheets + 1} sheets was read.`] : []),
    ...problems.map(({ row, message }) => `Row ${row}: ${message}`),
  ]
}
