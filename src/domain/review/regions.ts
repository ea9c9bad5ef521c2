import { type Box, sketchSize } from '../pages/page.ts'

const { width, height } = sketchSize

/** In shades of grey. Saving a picture again stays under the first; a move by part of a point, under the second. */
const tolerance = { inPlace: 5, shifted: 48 }

/** In points. Making a sketch blurs the ink this far, and changes that are this near are one region. */
const reach = 2

function differingPoints(before: Uint8Array, after: Uint8Array, shift: number): Set<number> {
  const offsets = [Math.floor(shift * width), Math.ceil(shift * width)]
  const hasMoved = (from: Uint8Array, to: Uint8Array, point: number, sign: number): boolean => {
    const shades = offsets.map((offset) => to[point + sign * offset] ?? 255)
    const shade = from[point] ?? 255
    return shade > Math.min(...shades) - tolerance.shifted && shade < Math.max(...shades) + tolerance.shifted
  }
  const points = new Set<number>()
  before.forEach((shade, point) => {
    if (Math.abs(shade - (after[point] ?? 255)) <= tolerance.inPlace) return
    if (shift && hasMoved(before, after, point, 1) && hasMoved(after, before, point, -1)) return
    points.add(point)
  })
  return points
}

/** The points from one corner to the other, and those within reach of them. */
function pointsAround(left: number, top: number, right: number, bottom: number): number[] {
  const points = []
  for (let y = Math.max(top - reach, 0); y <= Math.min(bottom + reach, height - 1); y++)
    for (let x = Math.max(left - reach, 0); x <= Math.min(right + reach, width - 1); x++)
      points.push(y * width + x)
  return points
}

/** Takes a point and all that are joined to it out of `points`, and gives the box around them. */
function takeRegion(points: Set<number>, start: number): Box {
  let [left, top, right, bottom] = [width, height, 0, 0]
  const joined = [start]
  points.delete(start)
  for (const point of joined) {
    const [x, y] = [point % width, Math.floor(point / width)]
    left = Math.min(left, x)
    top = Math.min(top, y)
    right = Math.max(right, x + 1)
    bottom = Math.max(bottom, y + 1)
    joined.push(...pointsAround(x, y, x, y).filter((near) => points.delete(near)))
  }
  return [left / width, top / height, (right - left) / width, (bottom - top) / height]
}

/** Where two sketches differ outside the `ignored` boxes. Content may have moved right by `shift` of the width. */
export function changedRegions(before: Uint8Array, after: Uint8Array, ignored: Box[], shift = 0): Box[] {
  const points = differingPoints(before, after, shift)
  for (const [x, y, across, down] of ignored) {
    const [left, right] = [Math.floor(x * width), Math.floor((x + across) * width)]
    const [top, bottom] = [Math.floor(y * height), Math.floor((y + down) * height)]
    for (const point of pointsAround(left, top, right, bottom)) points.delete(point)
  }
  const regions: Box[] = []
  for (const point of points) regions.push(takeRegion(points, point))
  return regions
}
