import { blue, blush, brick, coral, cream, gold, ink, jade, mint, pine, plum, sky } from './palette.ts'
import { type Art, box, cycle, disc, polygon, slice, times } from './shapes.ts'

export const twoHalves: Art = {
  ground: blush,
  accent: brick,
  shapes: [
    box(plum, 450, 0, 450, 1200),
    slice(brick, 450, 500, 370, 90, 270),
    slice(cream, 450, 700, 370, 270, 450),
    slice(gold, 450, 600, 150, 90, 270),
    slice(coral, 450, 600, 150, 270, 450),
  ],
}

export const hundredDots: Art = {
  ground: blue,
  accent: blue,
  shapes: times(108, (index) => {
    const [column, row] = [index % 9, Math.floor(index / 9)]
    const growth = (column + 11 - row) / 19
    const fill = column === 6 && row === 3 ? coral : growth > 0.72 ? gold : growth > 0.36 ? cream : sky
    return disc(fill, 90 + column * 90, 105 + row * 90, Math.round(6 + growth * 38))
  }),
}

export const gathering: Art = {
  ground: cream,
  accent: pine,
  shapes: times(12, (index) => {
    const [x, y] = [(index % 3) * 300, Math.floor(index / 3) * 300]
    const tile = box(cycle([pine, blush, gold, cream, coral, mint, ink], index), x, y, 300, 300)
    if (index === 2 || index === 9) return [tile, slice(cream, x, y + 300, 300, 270, 360)]
    const body = slice(
      cycle([mint, brick, ink, pine, cream, jade, gold], index),
      x + 150,
      y + 300,
      125,
      180,
      360,
    )
    return [
      tile,
      body,
      disc(cycle([cream, plum, brick, coral, ink, pine, blush], index), x + 150, y + 105, 56),
    ]
  }),
}

export const waves: Art = {
  ground: mint,
  accent: pine,
  shapes: [
    disc(coral, 620, 270, 140),
    ...times(7, (row) =>
      times(4, (column) => {
        const [x, y] = [column * 300 + (row % 2) * 150, 580 + row * 115]
        const rings = row === 3 && column === 1 ? [gold, cream, coral] : [pine, cream, jade]
        return rings.map((fill, ring) => disc(fill, x, y, 150 - ring * 36))
      }),
    ),
  ],
}

export const keyhole: Art = {
  ground: pine,
  accent: pine,
  shapes: [
    ...times(7, (ring) => disc(cycle([jade, pine], ring), 450, 600, 760 - ring * 62)),
    disc(cream, 450, 600, 320),
    disc(ink, 450, 520, 95),
    polygon(ink, [415, 560], [485, 560], [540, 790], [360, 790]),
    disc(gold, 720, 240, 48),
  ],
}

export const shares: Art = {
  ground: plum,
  accent: plum,
  shapes: [
    slice(cream, 420, 680, 340, 0, 180),
    slice(blush, 420, 680, 340, 180, 245),
    slice(coral, 420, 680, 340, 245, 300),
    slice(gold, 510, 590, 340, 300, 360),
    ...times(5, (year) => disc(year < 2 ? gold : brick, 120 + year * 80, 150, 24)),
  ],
}
