import type { Random } from '@/lib/arcade/game/random'
import { phrase } from '@/lib/language/phrase'
import { answers, around, type Mistakes } from './choices'
import { clock } from './drawings/clock'
import { jumps } from './drawings/number-line'
import { listOf, oneOf, type Ask, type Problem, type Topic } from './topic'

// A time is a number of minutes after midnight. On a clock face it runs from 1:00 to 12:59.
const HOUR = 60
const NOON = 12 * HOUR

const hourOf = (time: number): number => Math.floor(time / HOUR) % 12 || 12
const onFace = (hour: number, minute: number): number => (hour % 12 || 12) * HOUR + minute
const twoDigits = (value: number): string => String(value).padStart(2, '0')
const inDigits = (time: number): string => `${hourOf(time)}:${twoDigits(time % HOUR)}`
const in24Hours = (time: number): string => `${twoDigits(Math.floor(time / HOUR))}:${twoDigits(time % HOUR)}`
const in12Hours = (time: number): string =>
  time < NOON ? phrase('{time} am', { time: inDigits(time) }) : phrase('{time} pm', { time: inDigits(time) })
const inMinutes = (minutes: number): string => phrase('{minutes} min', { minutes })

function inWords(time: number): string {
  const hour = hourOf(time)
  if (time % HOUR === 0) return phrase('{hour} o’clock', { hour })
  if (time % HOUR === 15) return phrase('quarter past {hour}', { hour })
  return time % HOUR === 30
    ? phrase('half past {hour}', { hour })
    : phrase('quarter to {hour}', { hour: hourOf(time + HOUR) })
}

function explainInWords(time: number): string {
  const values = { hour: hourOf(time), next: hourOf(time + HOUR), time: inWords(time) }
  if (time % HOUR === 0)
    return phrase('The long hand is on the 12 and the short hand is on the {hour}. It is {time}.', values)
  if (time % HOUR === 15)
    return phrase(
      'The long hand has gone a quarter of the way round, and the short hand is just past the {hour}. It is {time}.',
      values,
    )
  return time % HOUR === 30
    ? phrase(
        'The long hand has gone halfway round, and the short hand has passed the {hour}. It is {time}.',
        values,
      )
    : phrase(
        'The long hand has a quarter of the way to go, and the short hand is nearly at the {next}. It is {time}.',
        values,
      )
}

function explainInDigits(time: number): string {
  const minute = time % HOUR
  const values = {
    hour: hourOf(time),
    minute,
    fives: minute - (minute % 5),
    ones: minute % 5,
    number: Math.floor(minute / 5),
    time: inDigits(time),
  }
  if (minute < 5)
    return phrase(
      'The short hand is just past the {hour}, and each small mark is a minute. It is {time}.',
      values,
    )
  return values.ones === 0
    ? phrase(
        'The short hand has passed the {hour}. For the long hand, each number is 5 minutes: {number} × 5 = {minute}. It is {time}.',
        values,
      )
    : phrase(
        'The short hand has passed the {hour}. Count the minutes in 5s to {fives}, then {ones} more. It is {time}.',
        values,
      )
}

const readClock =
  (skill: string, minutes: number[]): Ask =>
  (random) => {
    const [hour, minute] = [random.int(1, 12), random.pick(minutes)]
    const time = onFace(hour, minute)
    const isInWords = minutes.every((each) => each % 15 === 0)
    const write = isInWords ? inWords : inDigits
    const mistakes: Mistakes = isInWords
      ? {
          [phrase('Read the long hand as the hour')]: onFace(minute / 5, 0),
          [phrase('Misread the long hand')]: minutes.map((other) => onFace(hour, other)),
        }
      : {
          [phrase('Read the number at the long hand as the minutes')]:
            minute % 5 === 0 && onFace(hour, minute / 5),
          [phrase('Swapped the hands')]: onFace(Math.floor(minute / 5), (hour % 12) * 5),
          [phrase('Counted the minutes the wrong way round')]: onFace(hour, HOUR - minute),
          [phrase('Miscounted the small marks')]: minute % 5 > 0 && around(time, 1),
          [phrase('Was 5 minutes out')]: around(time, 5),
        }
    const shown =
      isInWords && random.chance(0.2)
        ? { prompt: phrase('Which clock shows {time}?', { time: write(time) }), drawChoice: clock }
        : { prompt: phrase('What time is it?'), drawing: clock(time, !isInWords) }
    return {
      skill,
      typedAs: 'never',
      ...shown,
      ...answers(
        time,
        {
          [phrase('Mixed up past and to')]:
            isInWords && minute % 30 > 0 && (minute === 15 ? onFace(hour - 1, 45) : onFace(hour + 1, 15)),
          [phrase('Read the hour that is still to come')]: minute >= 30 && onFace(hour + 1, minute),
          ...mistakes,
        },
        {
          write,
          least: HOUR,
          most: NOON + HOUR - 1,
          slip: phrase('Misread the short hand'),
          slipsBy: [HOUR, 2 * HOUR, 3 * HOUR],
        },
      ),
      explanation: {
        text: isInWords ? explainInWords(time) : explainInDigits(time),
      },
    }
  }

/** It passes an hour, which is where children treat times as ordinary numbers. */
function span(random: Random) {
  const hour = random.int(2, 10) * HOUR
  const [before, after] = [5 * random.int(1, 10), 5 * random.int(1, 11)]
  const [start, end, length] = [hour - before, hour + after, before + after]
  const values = { start: inDigits(start), hour: inDigits(hour), end: inDigits(end), before, after, length }
  return { start, end, length, values, drawing: jumps([start, hour, end], inDigits, inMinutes) }
}

function howLong(random: Random): Problem {
  const { start, end, length, values, drawing } = span(random)
  return {
    skill: 'duration',
    prompt: phrase('How many minutes is it from {start} to {end}?', values),
    ...answers(
      length,
      {
        [phrase('Took an hour for 100 minutes')]: length + 40,
        [phrase('Subtracted only the minutes')]: Math.abs((end % HOUR) - (start % HOUR)),
        [phrase('Counted a whole hour too many')]: length + HOUR,
        [phrase('Counted only to or from the hour')]: [values.before, values.after],
      },
      { unit: phrase('minutes'), least: 5, slipsBy: [5, 10, 15] },
    ),
    explanation: {
      text: phrase(
        'From {start} to {hour} is {before} minutes, and to {end} is {after} more: {before} + {after} = {length}.',
        values,
      ),
      drawing,
    },
  }
}

function whenItEnds(random: Random): Problem {
  const { start, end, length, values, drawing } = span(random)
  return {
    skill: 'end-time',
    prompt: phrase('A game starts at {start} and lasts {length} minutes. When does it end?', values),
    typedAs: 'never',
    ...answers(
      end,
      {
        [phrase('Did not change the hour')]: end - HOUR,
        [phrase('Counted back')]: start - length,
        [phrase('Counted a whole hour too many')]: end + HOUR,
      },
      { write: inDigits, least: HOUR, slipsBy: [5, 10, 15] },
    ),
    explanation: {
      text: phrase(
        'The first {before} minutes take it to {hour}. That leaves {length} − {before} = {after}, so it ends at {end}.',
        values,
      ),
      drawing,
    },
  }
}

function twentyFourHours(random: Random): Problem {
  const hour = random.chance(0.65) ? random.int(13, 23) : random.int(0, 12)
  // Noon and midnight are neither am nor pm.
  const time = hour * HOUR + 5 * random.int(hour % 12 === 0 ? 1 : 0, 11)
  const isTo24 = random.chance(0.5)
  const values = { short: in12Hours(time), long: in24Hours(time), hour, face: hourOf(time) }
  const text =
    hour > 12
      ? phrase(
          'After noon the hours count on from 12, and 12 + {face} = {hour}. So {short} is {long}.',
          values,
        )
      : hour === 0
        ? phrase('The hour after midnight is 00. So {short} is {long}.', values)
        : phrase('From 1 am until 1 pm the hour stays the same. So {short} is {long}.', values)
  return {
    skill: '24-hours',
    prompt: isTo24
      ? phrase('What is {short} on a 24-hour clock?', values)
      : phrase('What is {long} on a 12-hour clock?', values),
    typedAs: 'never',
    ...answers(
      time,
      {
        [phrase('Mixed up am and pm')]: around(time, NOON),
        [phrase('Used 10 hours in place of 12')]: hour > 12 && time + (isTo24 ? -2 : 2) * HOUR,
      },
      {
        write: isTo24 ? in24Hours : in12Hours,
        most: 2 * NOON - 1,
        crux: phrase('Mixed up am and pm'),
        slip: phrase('Miscounted the hours'),
        slipsBy: [HOUR, 2 * HOUR, 3 * HOUR],
      },
    ),
    explanation: { text },
  }
}

export const time: Topic = {
  title: phrase('Time'),
  picture: 'alarm-clock',
  color: 'red',
  skills: {
    hours: phrase('O’clock'),
    'half-hours': phrase('Half past'),
    'quarter-hours': phrase('Quarter past and quarter to'),
    'five-minutes': phrase('Time to five minutes'),
    minutes: phrase('Time to the minute'),
    duration: phrase('How long something lasts'),
    'end-time': phrase('When something ends'),
    '24-hours': phrase('The 24-hour clock'),
  },
  levels: [
    { name: phrase('To the hour'), age: 5, ask: readClock('hours', [0]) },
    { name: phrase('Half past'), age: 6, ask: readClock('half-hours', [0, 30, 30]) },
    {
      name: phrase('Quarter past and quarter to'),
      age: 6,
      ask: readClock('quarter-hours', [15, 15, 30, 45, 45]),
    },
    {
      name: phrase('To five minutes'),
      age: 7,
      ask: readClock(
        'five-minutes',
        listOf(11, (at) => 5 * at + 5),
      ),
    },
    {
      name: phrase('To the minute'),
      age: 8,
      ask: readClock(
        'minutes',
        listOf(59, (at) => at + 1),
      ),
    },
    { name: phrase('Durations'), age: 9, ask: oneOf(howLong, whenItEnds) },
    { name: phrase('The 24-hour clock'), age: 9, ask: twentyFourHours },
  ],
}
