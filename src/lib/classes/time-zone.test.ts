import { expect, test } from 'vitest'
import { daysLater, fromWall, isTimeZone, startOfWeek, wallTime } from './time-zone'

const iso = (at: number) => new Date(at).toISOString().slice(0, 16)

test.each([
  ['Europe/London', '2027-03-26T15:00', '2027-03-26T15:00', '2027-04-02T14:00'],
  ['Europe/London', '2027-10-29T15:00', '2027-10-29T14:00', '2027-11-05T15:00'],
  ['America/New_York', '2027-03-12T08:30', '2027-03-12T13:30', '2027-03-19T12:30'],
  ['Asia/Kolkata', '2027-01-01T00:00', '2026-12-31T18:30', '2027-01-07T18:30'],
])('in %s, a week after %s the wall says the same time', (zone, wall, utc, weekOn) => {
  const at = fromWall(wall, zone)
  expect([iso(at), iso(daysLater(at, 7, zone)), wallTime(at, zone)]).toEqual([utc, weekOn, wall])
})

test('a week begins on Monday where the class is', () => {
  const sundayNightInLondon = Date.parse('2027-01-10T23:00Z')
  expect(iso(startOfWeek(sundayNightInLondon, 'Europe/London'))).toBe('2027-01-04T00:00')
  expect(iso(startOfWeek(sundayNightInLondon, 'Asia/Tokyo'))).toBe('2027-01-10T15:00')
  expect([isTimeZone('Asia/Tokyo'), isTimeZone('Mars/Olympus')]).toEqual([true, false])
})
