import { defineGrid, type Grid } from 'abacade/sdk/grid'
import { phrase } from 'abacade/sdk'
import { grid } from '../pieces'
import type { Turn } from '../turn'

/** Lessons use the corner from A1, which is in Black's half, so White can make a harmony there. */
export const LESSON_CORNER: Grid = defineGrid(6, 4, 'A')

export interface Lesson {
  title: string
  task: string
  layout: Record<string, string>
  star?: string
  isDone(turn: Turn): boolean
  praise: string
  /** Said after a legal turn that misses the point. */
  hint: string
}

const captures = ({ capture }: Turn): boolean => capture !== undefined

export const LESSONS: readonly Lesson[] = [
  {
    title: phrase('Move'),
    task: phrase('You are White. Tap your circle, then tap the star.'),
    layout: { B1: 'white circle 4' },
    star: 'E4',
    isDone: ({ to }) => to === grid.named('E4'),
    praise: phrase('Circles slide diagonally. Triangles slide straight, and squares do both.'),
    hint: phrase('Go all the way to the star.'),
  },
  {
    title: phrase('Your first capture'),
    task: phrase('A piece can take the same number. Tap your 25, then the black 25.'),
    layout: { B2: 'white triangle 25', E2: 'black circle 25', B4: 'black circle 9' },
    isDone: captures,
    praise: phrase('Your first capture! Every capture needs a true sum.'),
    hint: phrase('Land right on the black 25.'),
  },
  {
    title: phrase('Times tables'),
    task: phrase('A piece also takes a number in its times table. Which one can your 6 take?'),
    layout: { C2: 'white triangle 6', A2: 'black circle 25', C4: 'black square 28', F2: 'black triangle 30' },
    isDone: captures,
    praise: phrase('Five sixes are 30. It works both ways: 30 could take 6 too.'),
    hint: phrase('Count in sixes: 6, 12, 18, 24…'),
  },
  {
    title: phrase('Helpers'),
    task: phrase('One friend can lend its number, from anywhere. Use your 20 to take the 28.'),
    layout: { B3: 'white triangle 20', E3: 'black square 28', A1: 'white circle 8' },
    isDone: captures,
    praise: phrase('The 8 helped without moving. Helpers can add or take away.'),
    hint: phrase('Move the 20 on to the 28. The 8 stays where it is.'),
  },
  {
    title: phrase('Ambush'),
    task: phrase('Two pieces that both point at an enemy can take it from afar. Move your 9 to the star.'),
    layout: { B1: 'white circle 16', D3: 'black circle 7', F1: 'white triangle 9' },
    star: 'F3',
    isDone: ({ ambush }) => ambush !== undefined,
    praise: phrase('An ambush! The two numbers can add, take away, multiply or divide.'),
    hint: phrase('Move the 9 to the star, then tap the sum.'),
  },
  {
    title: phrase('Harmony'),
    task: phrase("Win by lining up a pattern in Black's half. Move your 6 to make 2, 4, 6."),
    layout: { B3: 'white circle 2', C3: 'white circle 4', F1: 'white circle 6' },
    star: 'D3',
    isDone: ({ harmony }) => harmony !== undefined,
    praise: phrase('Black gets one turn to take one of the three. If it cannot, you win!'),
    hint: phrase('Move the 6 to the star, then declare the harmony.'),
  },
]
