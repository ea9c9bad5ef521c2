/** A filled SVG path on a 900×1200 canvas. The cover and the PDF's title page draw the same shapes. */
export interface Shape {
  path: string
  fill: string
}

export interface Art {
  ground: string
  /** Dark enough for text on white. */
  accent: string
  shapes: Shape[]
}

export const canvas = { width: 900, height: 1200 }

export function polygon(fill: string, ...points: [x: number, y: number][]): Shape {
  return { fill, path: `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}Z` }
}

export function box(fill: string, x: number, y: number, width: number, height: number): Shape {
  return polygon(fill, [x, y], [x + width, y], [x + width, y + height], [x, y + height])
}

export function disc(fill: string, x: number, y: number, r: number): Shape {
  return { fill, path: `M${x - r} ${y}A${r} ${r} 0 0 1 ${x + r} ${y}A${r} ${r} 0 0 1 ${x - r} ${y}Z` }
}

/** The point at `degrees` clockwise from three o'clock. */
function onCircle(x: number, y: number, r: number, degrees: number): [number, number] {
  const angle = (degrees * Math.PI) / 180
  return [x + r * Math.cos(angle), y + r * Math.sin(angle)]
}

/** A slice of a disc, of half a turn at most. */
export function slice(fill: string, x: number, y: number, r: number, from: number, to: number): Shape {
  const [start, end] = [from, to].map((degrees) => onCircle(x, y, r, degrees).join(' '))
  return { fill, path: `M${x} ${y}L${start}A${r} ${r} 0 0 1 ${end}Z` }
}

/** A doorway with a round top, centred on `x`. */
export function arch(fill: string, x: number, top: number, r: number, bottom: number): Shape {
  return {
    fill,
    path: `M${x - r} ${bottom}L${x - r} ${top + r}A${r} ${r} 0 0 1 ${x + r} ${top + r}L${x + r} ${bottom}Z`,
  }
}

export function times<T>(count: number, make: (index: number) => T | T[]): T[] {
  return Array.from({ length: count }, (_, index) => index).flatMap(make)
}

export function cycle(colours: string[], index: number): string {
  return colours[index % colours.length] as string
}
