import { geoAzimuthalEqualArea, geoIdentity, geoNaturalEarth1, geoPath, type GeoProjection } from 'd3-geo'
import { polygonArea } from 'd3-polygon'
import { feature } from 'topojson-client'
import type { GeometryCollection, Topology } from 'topojson-specification'
import { REGIONS } from '../regions'
import type { Config } from '../settings'

export type Point = [x: number, y: number]

export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export interface Ring {
  points: Point[]
  box: Box
}

/** A region as it lies on the flat map, in units of which the frame is 1,000 wide. */
export interface Shape {
  id: string
  /** Its islands and the holes in them. */
  rings: Ring[]
  path: string
  anchor: Point
  /** How far across its largest island is: the side of a square with the same area. */
  span: number
  /** The room around its anchor, which for a long, thin region is far less than its span. */
  waist: number
}

export interface Scene {
  /** Largest first. */
  shapes: Shape[]
  frame: Box
}

export type SceneName = Config['selectedContinent'] | 'usa'
type Outlines = Topology<{ regions: GeometryCollection<{ anchor?: Point }> }>

const WIDTH = 1000
const MARGIN = 25

/** A continent's centre, and the far points of its coast. Its regions' anchors are framed as well. */
// prettier-ignore
const FRAMES: Record<Exclude<SceneName, 'all' | 'usa'>, { centre: Point; edges: Point[] }> = {
  africa: { centre: [17, 2], edges: [[10, 37], [20, -35]] },
  asia: { centre: [87, 25], edges: [[26, 40], [70, 56], [146, 44], [141, -9]] },
  europe: { centre: [13, 55], edges: [[-24, 66], [-9, 37], [50, 57], [22, 80.5]] },
  'north-america': { centre: [-95, 42], edges: [[-167, 66], [-30, 83], [-22, 70], [-78, 7]] },
  'south-america': { centre: [-60, -21], edges: [[-91, 0], [-35, -7], [-72, 12], [-68, -56]] },
  oceania: { centre: [172, -13], edges: [[113, -24], [116, -35], [168, -47], [166, 20]] },
  antarctica: { centre: [0, -90], edges: [[135, -64], [180, -68], [-100, -70], [100, -62]] },
}

function boxAround(points: readonly Point[]): Box {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)]
  const [x, y] = [Math.min(...xs), Math.min(...ys)]
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y }
}

function traceRings(projection: Pick<GeoProjection, 'stream'>, region: GeoJSON.Feature): Ring[] {
  const traced: Point[][] = []
  const nothing = (): void => {}
  geoPath(projection, {
    moveTo: (x, y) => void traced.push([[x, y]]),
    lineTo: (x, y) => void traced.at(-1)?.push([x, y]),
    beginPath: nothing,
    closePath: nothing,
    arc: nothing,
  })(region)
  return traced.map((points) => ({ points, box: boxAround(points) }))
}

const writePoint = ([x, y]: Point): string => `${Math.round(x * 1000) / 1000} ${Math.round(y * 1000) / 1000}`
const pathOf = (rings: Ring[]): string =>
  rings.map(({ points }) => `M${points.map(writePoint).join(' ')}Z`).join('')

/** The projection for a scene, and what its frame must hold. */
function viewpointOf(name: SceneName, land: GeoJSON.FeatureCollection) {
  if (name === 'usa') return { projection: geoIdentity(), subject: land }
  // Turned so that the edge runs through the Bering Strait, not through Russia and Fiji.
  if (name === 'all') return { projection: geoNaturalEarth1().rotate([-11, 0]), subject: land }
  const { centre, edges } = FRAMES[name]
  const members = REGIONS.world.filter(({ continent }) => continent === name).map(({ id }) => id)
  const anchors = land.features
    .filter(({ id }) => members.includes(String(id)))
    .map((it) => it.properties?.anchor)
  const subject: GeoJSON.MultiPoint = { type: 'MultiPoint', coordinates: [...edges, ...anchors] }
  return { projection: geoAzimuthalEqualArea().rotate([-centre[0], -centre[1]]).clipAngle(110), subject }
}

function buildScene(name: SceneName, outlines: Outlines): Scene {
  const land = feature(outlines, outlines.objects.regions)
  const { projection, subject } = viewpointOf(name, land)
  projection.fitSize([WIDTH, 2 * WIDTH], subject)
  const [[, top], [, bottom]] = geoPath(projection).bounds(subject)
  const shapes = land.features.flatMap((region): Shape[] => {
    const rings = traceRings(projection, region)
    if (rings.length === 0) return []
    const anchor = projection(region.properties.anchor ?? [0, 0]) ?? [0, 0]
    const span = Math.sqrt(Math.max(...rings.map(({ points }) => Math.abs(polygonArea(points)))))
    const gaps = rings.flatMap(({ points }) =>
      points.map(([x, y]) => Math.hypot(x - anchor[0], y - anchor[1])),
    )
    const waist = Math.min(span, 2 * Math.min(...gaps))
    return [{ id: String(region.id), rings, path: pathOf(rings), anchor, span, waist }]
  })
  const frame = { x: -MARGIN, y: top - MARGIN, width: WIDTH + 2 * MARGIN, height: bottom - top + 2 * MARGIN }
  return { shapes: shapes.sort((a, b) => b.span - a.span), frame }
}

/** Each map's outlines are a download of their own, which a room makes only when it shows that map. */
export async function loadOutlines(name: SceneName): Promise<Outlines> {
  const file = await (name === 'usa'
    ? import('../data/usa-outlines.json')
    : import('../data/world-outlines.json'))
  // TypeScript reads JSON's tuples as lists and its tags as any string.
  return file.default as unknown as Outlines
}

export async function loadScene(name: SceneName): Promise<Scene> {
  return buildScene(name, await loadOutlines(name))
}
