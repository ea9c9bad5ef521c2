import { blue, blush, brick, coral, cream, gold, ink, jade, mint, pine, plum, sky } from './palette.ts'
import { type Art, arch, box, cycle, disc, polygon, slice, times } from './shapes.ts'

export const runwayAtDawn: Art = {
  ground: cream,
  accent: pine,
  shapes: [
    disc(blush, 450, 560, 390),
    disc(coral, 450, 560, 270),
    box(pine, 0, 620, 900, 580),
    ...times(13, (week) =>
      polygon(
        week === 6 ? gold : cycle([jade, mint], week),
        [450, 620],
        [week * 190 - 730, 1200],
        [week * 190 - 650, 1200],
      ),
    ),
  ],
}

export const stairsToTheSun: Art = {
  ground: ink,
  accent: brick,
  shapes: [
    disc(gold, 360, 400, 230),
    ...times(5, (step) => {
      const [x, top] = [step * 180, 1020 - step * 150]
      const fill = cycle([plum, brick, coral, blush, cream], step)
      return [slice(fill, x + 180, top + 180, 180, 180, 270), box(fill, x, top + 179, 180, 1021 - top)]
    }),
  ],
}

export const balance: Art = {
  ground: gold,
  accent: brick,
  shapes: [
    box(brick, 0, 1040, 900, 160),
    polygon(ink, [450, 770], [610, 1040], [290, 1040]),
    polygon(cream, [60, 822], [840, 718], [836, 690], [56, 794]),
    slice(plum, 265, 564, 200, 82, 262),
    slice(coral, 265, 564, 200, 262, 442),
    disc(pine, 700, 617, 90),
    disc(cream, 680, 466, 62),
    disc(brick, 666, 364, 41),
  ],
}

export const doorways: Art = {
  ground: brick,
  accent: brick,
  shapes: [
    ...times(4, (depth) =>
      arch(cycle([coral, blush, cream, ink], depth), 450, 130 + depth * 85, 370 - depth * 60, 1200),
    ),
    disc(gold, 490, 640, 72),
    box(blue, 260, 900, 380, 300),
    ...times(4, (ripple) => box(sky, 430 + ripple * 12, 935 + ripple * 42, 120 - ripple * 24, 10)),
  ],
}

export const clauses: Art = {
  ground: sky,
  accent: blue,
  shapes: [
    polygon(blue, [230, 130], [830, 210], [720, 1090], [120, 1010]),
    polygon(cream, [150, 180], [590, 180], [730, 320], [730, 1020], [150, 1020]),
    polygon(blush, [590, 180], [730, 320], [590, 320]),
    ...[300, 440, 380, 440, 260, 440, 400, 200].map((width, line) =>
      box(line === 2 || line === 5 ? coral : ink, 220, 330 + line * 68, width, 24),
    ),
    disc(gold, 690, 970, 125),
    disc(brick, 690, 970, 70),
  ],
}

export const lighthouse: Art = {
  ground: blue,
  accent: blue,
  shapes: [
    polygon(gold, [330, 400], [900, 150], [900, 560]),
    polygon(sky, [330, 400], [0, 280], [0, 490]),
    ...times(5, (band) => {
      const [top, half] = [460 + band * 120, 62 + band * 13]
      return polygon(
        cycle([cream, coral], band),
        [330 - half, top],
        [330 + half, top],
        [343 + half, top + 120],
        [317 - half, top + 120],
      )
    }),
    box(cream, 280, 350, 100, 100),
    slice(ink, 330, 352, 70, 180, 360),
    box(ink, 245, 440, 170, 26),
    disc(ink, 280, 1560, 560),
    disc(pine, 860, 1480, 420),
  ],
}
