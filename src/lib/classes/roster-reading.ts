import { phrase } from '@/lib/language/phrase'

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
    ...(leftOut > 0 ? [phrase('Left out, as not a current pupil: {names}.', { names: leftOut })] : []),
    ...(otherSheets > 0
      ? [phrase("Only one of the workbook's {number} sheets was read.", { number: otherSheets + 1 })]
      : []),
    ...problems.map(({ row, message }) => phrase('Row {row}: {message}', { row, message })),
  ]
}
