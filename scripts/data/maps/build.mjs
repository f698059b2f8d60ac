// Writes the maps of Know Your World. Run by hand in this folder: npm install && npm run build
import { writeFileSync } from 'node:fs'
import { countries } from 'countries-list'
import { geoArea, geoAzimuthalEqualArea, geoCentroid, geoDistance, geoPath } from 'd3-geo'
import polylabel from 'polylabel'
import { feature, neighbors } from 'topojson-client'
import { polygonsOf, usaOutlines, worldOutlines } from './outlines.mjs'
import { ANCHORS, AREAS, CONTINENTS, MOVED, NAMES, NEAREST, SIZES } from './tables.mjs'

const FOLDER = new URL('../../../src/arcade-games/know-your-world/data/', import.meta.url)

const least = (list, measure) => list.map((item) => [measure(item), item]).sort(([a], [b]) => a - b)[0]?.[1]

const GLOBE = {
  areaOf: geoArea,
  distance: geoDistance,
  anchorOf(id, mainland) {
    if (ANCHORS[id]) return ANCHORS[id]
    // Longitudes are counted from the first point's, so that the date line cuts nothing.
    const [start] = mainland[0][0]
    const wrap = (degrees) => ((degrees + 540) % 360) - 180
    const [x, y] = polylabel(
      mainland.map((ring) => ring.map(([east, north]) => [wrap(east - start), north])),
      0.001,
    )
    return [wrap(x + start), y]
  },
  flatten(anchors) {
    const [east, north] = geoCentroid({ type: 'MultiPoint', coordinates: anchors })
    return anchors.map(geoAzimuthalEqualArea().rotate([-east, -north]))
  },
  describe: ({ id }) => ({
    name: NAMES[id] ?? countries[id].name,
    continent: CONTINENTS[MOVED[id] ?? countries[id].continent],
  }),
}

const PLANE = {
  areaOf: geoPath().area,
  distance: (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]),
  anchorOf: (_id, mainland) => polylabel(mainland, 0.01),
  flatten: (anchors) => anchors,
  describe: ({ properties }) => ({ name: properties.name }),
}

/** Which third of the spread a value lies in, leaving out the farthest islands. */
function thirdOf(value, all) {
  const sorted = all.toSorted((a, b) => a - b)
  const margin = Math.round(sorted.length * 0.04)
  const [low, high] = [sorted[margin], sorted.at(-1 - margin)]
  return Math.max(0, Math.min(2, Math.floor((3 * (value - low)) / (high - low))))
}

function compassArea(region, group, surface) {
  const points = surface.flatten(group.map(({ anchor }) => anchor))
  const [across, down] = points[group.indexOf(region)].map((value, axis) =>
    thirdOf(
      value,
      points.map((point) => point[axis]),
    ),
  )
  return [['north', '', 'south'][down], ['west', '', 'east'][across]].filter(Boolean).join('-') || 'middle'
}

/** Its largest neighbour on the same continent, or else the nearest region that is easy to see. */
function landmarkOf(region, regions, surface) {
  const bordering = regions.filter((other) => other !== region && region.borders.includes(other.index))
  const largest = least(bordering, ({ extent, continent }) => (continent === region.continent ? -extent : 0))
  if (largest) return { near: largest.id, borders: true }
  const known = regions.filter((other) => other !== region && !['small', 'tiny'].includes(other.size))
  const gapTo = ({ polygons }) =>
    Math.min(...polygons.flat(2).map((point) => surface.distance(region.anchor, point)))
  return { near: least(known, gapTo).id, borders: false }
}

function survey(name, map, surface) {
  const { geometries } = map.objects.regions
  const borders = neighbors(geometries)
  return geometries.flatMap((geometry, index) => {
    const { id } = geometry
    if (!id) return []
    const shape = feature(map, geometry)
    const polygons = polygonsOf(shape.geometry)
    const mainland = least(polygons, (coordinates) => -surface.areaOf({ type: 'Polygon', coordinates }))
    const [size = 'medium'] =
      Object.entries(SIZES[name]).find(([, ids]) => ids.split(/\s+/).includes(id)) ?? []
    const anchor = [...surface.anchorOf(id, mainland)].map((value) => Number(value.toFixed(3)))
    const extent = surface.areaOf(shape)
    return {
      id,
      index,
      size,
      polygons,
      anchor,
      extent,
      borders: borders[index],
      ...surface.describe(geometry),
    }
  })
}

function write(name, map, surface) {
  const regions = survey(name, map, surface).sort((a, b) => a.id.localeCompare(b.id))
  const facts = regions.map((region) => {
    const { id, size, continent } = region
    const group = regions.filter((other) => other.continent === continent)
    const area = AREAS[name][id] ?? compassArea(region, group, surface)
    const { near, borders } = landmarkOf(region, regions, surface)
    return { id, name: region.name, size, continent, area, near: NEAREST[name][id] ?? near, borders }
  })
  const lines = facts.map((fact) => JSON.stringify(fact)).join(',\n')
  writeFileSync(new URL(`${name}-regions.json`, FOLDER), `[\n${lines}\n]\n`)

  for (const geometry of map.objects.regions.geometries)
    geometry.properties = { anchor: regions.find(({ id }) => id === geometry.id)?.anchor }
  writeFileSync(new URL(`${name}-outlines.json`, FOLDER), `${JSON.stringify(map)}\n`)
  console.log(`${name}: ${regions.length} regions, ${map.arcs.flat().length} points`)
}

write('world', worldOutlines(), GLOBE)
write('usa', usaOutlines(), PLANE)
