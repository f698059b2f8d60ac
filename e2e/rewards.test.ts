import { expect } from 'vitest'
import type { RoundsView } from '@/lib/arcade/rounds/view'
import { ClassApi } from '@/lib/classes/class-api'
import { WorkApi } from '@/lib/work/work-api'
import { button, journey, sees } from './support/journey'

const SUMS = Array.from({ length: 12 }, (_, at) => ({
  ...{ kind: 'typed', prompt: `${at} + 0`, answers: [String(at)] },
  ...{ wrong: [], seconds: null, picture: null },
}))

journey(
  'a pupil earns a hat, which the wall shows until their teacher switches it off',
  async ({ device, script }) => {
    const [teacher, pupil] = [await script(), await script()]
    const classes = new ClassApi(teacher)
    const { id } = await classes.create('3B', ['Ana'])
    const card = new URL((await classes.view(id)).pupils[0]!.cardUrl).pathname
    const deck = await teacher.call<{ id: string }>('/api/decks', { body: { title: 'Sums', items: SUMS } })
    const dueAt = new Date(Date.now() + 3_600_000).toISOString()
    const work = await new WorkApi(teacher).set(id, {
      title: 'Sums',
      game: 'quiz',
      config: { deck: deck.id },
      dueAt,
    })
    await new ClassApi(pupil).enter({ card: card.split('/').at(-1)! })
    const room = await pupil.join((await new WorkApi(pupil).attempt(work.id)).room)
    for (const at of SUMS.keys()) {
      const given = (room.session.state as RoundsView).question.prompt.split(' ')[0]
      await room.send({ type: 'ANSWER', data: { at, given } })
      await room.send({ type: 'GO_ON', data: { at } })
    }

    const ana = await device('phone')
    await ana.goto(card)
    await sees(ana, '12 of 50 right answers')
    await button(ana, /^Dress up/).tap()
    await ana.getByRole('radio', { name: 'snail' }).tap()
    await ana.getByRole('radio', { name: 'Hats' }).tap()
    await button(ana, /^Crown/).tap()
    await sees(ana, '988 more right answers')
    await button(ana, /^Party hat/).tap()
    await button(ana, 'Get it for 10').dblclick()
    await sees(ana, /^\s*2 stars$/)
    await button(ana, 'Close').tap()

    const { code } = await classes.openRoom(id)
    await button(ana, 'Join the class room').tap()
    const wall = await device('projector')
    await wall.goto(`/room/${code}/screen`)
    const pictures = () =>
      wall
        .getByRole('list', { name: 'In the room' })
        .locator('img')
        .evaluateAll((all: HTMLImageElement[]) =>
          all.map(({ src, naturalWidth }) => naturalWidth > 0 && src.split('/').at(-1)),
        )
    await expect.poll(pictures, { timeout: 30_000 }).toEqual(['snail.svg', 'wear-party-hat.svg'])
    await classes.update(id, { closesWardrobe: true, weeklyGoal: 0 })
    await expect.poll(pictures).toEqual(['snail.svg'])
  },
)
