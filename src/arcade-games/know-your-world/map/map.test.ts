import { describe, expect, test } from 'vitest'
import { poolOf, REGIONS } from '../regions'
import { config, CONTINENTS } from '../settings'
import {
  aimCamera,
  boxSeenBy,
  centreAfterSliding,
  clearOfEdges,
  homeCamera,
  middleOf,
  openingCamera,
  overlap,
  TAP_ZOOM,
  toMap,
  toScreen,
} from './camera'
import { placeLabels } from './labels'
import { follow, gearAt, magnification, stepFrom } from './magnifying'
import { dotsOn, pick, readTap, type Targets } from './picking'
import { loadScene, type Point, type Scene, type SceneName } from './scene'

const PHONE = { width: 344, height: 380 }
const world = await loadScene('all')
const everything: Targets = { all: world.shapes, open: world.shapes }
const shapeOf = (id: string) => world.shapes.find((shape) => shape.id === id)!

/** Taps a region's anchor, `slip` pixels off, until something is guessed. */
function tapFor(scene: Scene, targets: Targets, anchor: Point, slip: Point) {
  let camera = homeCamera(scene.frame, PHONE)
  for (let taps = 1; ; taps++) {
    const [x, y] = toScreen(camera, anchor)
    if (x < 0 || y < 0 || x > PHONE.width || y > PHONE.height - 50) return { taps, id: 'out of reach' }
    const point = toMap(camera, [x + slip[0], y + slip[1]])
    const read = readTap(targets, point, camera.scale)
    if (read !== 'closer') return { taps, id: read?.id }
    camera = aimCamera(
      camera,
      scene.frame,
      camera.scale * TAP_ZOOM,
      point,
      clearOfEdges(PHONE, toScreen(camera, point)),
    )
  }
}

test('every region has a name of its own, a size and a landmark, and in the world a continent', () => {
  for (const regions of Object.values(REGIONS)) {
    const ids = regions.map(({ id }) => id)
    expect(new Set(regions.map(({ name }) => name)).size).toBe(new Set(ids).size)
    expect(regions.filter(({ id, name, near }) => !name || near === id || !ids.includes(near))).toEqual([])
  }
  expect(new Set(REGIONS.world.map(({ continent }) => continent))).toEqual(new Set(Object.keys(CONTINENTS)))
  const continentOf = (code: string) => REGIONS.world.find(({ id }) => id === code)?.continent
  expect(['RU', 'CY', 'TR', 'KZ', 'GE', 'EG', 'GL'].map(continentOf).join()).toBe(
    'europe,europe,asia,asia,asia,africa,north-america',
  )
})

describe.each(['all', 'usa', ...Object.keys(CONTINENTS)] as SceneName[])('on the map "%s"', async (name) => {
  const scene = name === 'all' ? world : await loadScene(name)
  const place = name === 'usa' ? { selectedMap: name } : { selectedContinent: name }
  const pool = poolOf(config.parse({ ...place, includeSizes: ['huge', 'large', 'medium', 'small', 'tiny'] }))
  const open = pool.map(({ id }) => scene.shapes.find((shape) => shape.id === id)!)
  const targets = { all: scene.shapes, open }

  test('every anchor is inside its own outline', () => {
    const bare = { all: scene.shapes, open: [] }
    expect(open.filter((shape) => pick(bare, shape.anchor, 1) !== shape).map(({ id }) => id)).toEqual([])
  })

  test.each<Point>([
    [0, 0],
    [3, -3],
    [-3, 3],
  ])('a phone reaches every region in a few taps, each off by %i, %i', (...slip) => {
    const tries = open.map(({ id, anchor }) => ({ wanted: id, ...tapFor(scene, targets, anchor, slip) }))
    expect(tries.filter(({ wanted, id, taps }) => id !== wanted || taps > 5)).toEqual([])
  })
})

test.each(['BR', 'GI', 'VA'])('%s takes three taps at most, with a finger 8 px off', (id) => {
  for (const slip of [
    [8, 0],
    [-8, 0],
    [0, 8],
    [0, -8],
  ] as Point[]) {
    const reached = tapFor(world, everything, shapeOf(id).anchor, slip)
    expect(reached.id).toBe(id)
    expect(reached.taps).toBeLessThanOrEqual(3)
  }
})

test('an enclave beats the country around it, a far island counts, and the sea is nothing', () => {
  expect(['LS', 'VA', 'SM'].map((id) => pick(everything, shapeOf(id).anchor, 300)?.id)).toEqual([
    'LS',
    'VA',
    'SM',
  ])
  const [x, y] = shapeOf('AU').anchor
  const tasmania = shapeOf('AU').rings.find(({ box }) => box.y > y + 40 && box.width > 5)!.box
  expect(pick(everything, [tasmania.x + tasmania.width / 2, tasmania.y + tasmania.height / 2], 1)?.id).toBe(
    'AU',
  )
  expect(pick(everything, [x - 130, y], 1)).toBeUndefined()
})

test.each([
  [14, true, 8],
  [3.5, true, 16],
  [0.5, false, 24],
  [0.5, true, 60],
])('a region %f px across (dwelt on: %s) is magnified %i times', (across, hasDwelt, times) => {
  expect(magnification(across, 0, 100, hasDwelt)).toBe(times)
})

test.each([
  [0.5, 0.03],
  [3, 0.1],
  [10, 0.25],
  [20, 1],
])('over a region %f px across, the crosshair moves at %f of the speed', (across, gear) => {
  const island = shapeOf('IS')
  expect(gearAt({ all: [island], open: [island] }, island.anchor, across / island.span)).toBe(gear)
})

test('a slowed crosshair catches up gradually, or at once after a quick move', () => {
  expect(follow([0, 0], [0, 0], [20, 0], 0.1)).toEqual([2, 0])
  expect(follow([2, 0], [20, 0], [30, 0], 1)).toEqual([17, 0])
  expect(follow([2, 0], [20, 0], [71, 0], 0.1)).toEqual([71, 0])
})

test('an arrow key does not jump over a dot', () => {
  const [x, y] = shapeOf('SH').anchor
  expect(pick(everything, stepFrom(everything, [x - 12, y], [1, 0], 1), 1)?.id).toBe('SH')
})

test('on an upright phone the world opens twice as large, and an arrow shows each end of it', () => {
  const size = { width: 344, height: 440 }
  const opening = openingCamera(world.frame, size)
  expect(opening.scale).toBeGreaterThan(2 * homeCamera(world.frame, size).scale)
  const slid = ([-1, 1] as const).map((way) => {
    const centre = centreAfterSliding(opening, world.frame, way)!
    const camera = aimCamera(opening, world.frame, opening.scale, centre, middleOf(size))
    expect(centreAfterSliding(camera, world.frame, way)).toBeUndefined()
    return camera
  })
  const views = [opening, ...slid].map(boxSeenBy)
  const unseen = world.shapes.filter(
    ({ anchor: [x, y] }) => !views.some((view) => overlap(view, { x, y, width: 0, height: 0 })),
  )
  expect(unseen.map(({ id }) => id)).toEqual([])
})

test.each([
  { width: 490, height: 280 },
  { width: 780, height: 900 },
])('at %j the whole world is in view from the start', (size) => {
  expect(openingCamera(world.frame, size)).toEqual(homeCamera(world.frame, size))
})

test('a highlight keeps the dots that lie in it', () => {
  const dots = (id: string) => dotsOn(shapeOf(id), world.shapes, 2).map((shape) => shape.id)
  expect(dots('IT')).toEqual(expect.arrayContaining(['VA', 'SM']))
  expect(dots('VA')).toEqual([])
})

test.each([1, 3, 9])(
  "at %i times, no found place's name covers a place that is still to find",
  async (times) => {
    const { shapes, frame } = await loadScene('europe')
    const home = homeCamera(frame, PHONE)
    const camera = {
      ...home,
      scale: home.scale * times,
      centre: shapes.find(({ id }) => id === 'CH')!.anchor,
    }
    const [found, open] = [
      shapes.filter((_, index) => index % 4 > 0),
      shapes.filter((_, index) => index % 4 === 0),
    ]
    const labels = placeLabels(
      found.map((shape) => ({ shape, text: 'Somewhere' })),
      open,
      camera,
      11,
    )
    expect(labels.length).toBeGreaterThan(2)
    const covered = open.filter(({ anchor }) => {
      const [x, y] = toScreen(camera, anchor)
      return labels.some(({ box }) => overlap(box, { x: x - 2, y: y - 2, width: 4, height: 4 }))
    })
    expect(covered.map(({ id }) => id)).toEqual([])
  },
)
