// Where a SQLite file holds no data, by https://www.sqlite.org/fileformat2.html.

export type Range = [start: number, end: number]

/** By the first byte of a b-tree page. Other pages start with a page number, whose first byte is less. */
const headerSizes: Record<number, number> = { 2: 12, 5: 12, 10: 8, 13: 8 }

/** In a file with more pages, or with auto-vacuum, another kind of page could look like a b-tree page. */
export const maxPages = 2 ** 25 - 1

/** The gap before the cells, and each freed block among them. Nothing for a page that is not a sound b-tree page. */
export function unusedInTree(page: Buffer): Range[] {
  const headerSize = headerSizes[page.readUInt8(0)]
  if (!headerSize) return []
  const cellsStart = page.readUInt16BE(5) || 65536
  const ranges: Range[] = [[headerSize + 2 * page.readUInt16BE(3), cellsStart]]
  for (let block = page.readUInt16BE(1), floor = cellsStart; block > 0; block = page.readUInt16BE(block)) {
    if (block < floor || block + 4 > page.length) return []
    floor = block + Math.max(page.readUInt16BE(block + 2), 4)
    ranges.push([block + 4, floor])
  }
  return ranges.every(([start, end]) => start <= end && end <= page.length) ? ranges : []
}

/** For each page of the free list, where its unused part starts. */
export function freePages(readPage: (number: number) => Buffer): Map<number, number> {
  const starts = new Map<number, number>()
  for (let trunk = readPage(1).readUInt32BE(32); trunk > 0 && !starts.has(trunk); ) {
    const page = readPage(trunk)
    const end = 8 + 4 * page.readUInt32BE(4)
    starts.set(trunk, end)
    for (let at = 8; at < end; at += 4) starts.set(page.readUInt32BE(at), 0)
    trunk = page.readUInt32BE(0)
  }
  return starts
}
