export interface ZipEntry {
  path: string
  blocks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>
}

/** fflate writes no ZIP64, so a zip ends before 4 GiB and 65,536 entries. The margin is for the entries' headers. */
export function fitsInZip(sizes: number[]): boolean {
  return sizes.length < 65_000 && sizes.reduce((sum, size) => sum + size + 500, 0) < 4_000_000_000
}

/** A zip, made as fast as it is read. Nothing is compressed: PDFs, images and workbooks already are. */
export async function* zipped(entries: ZipEntry[]): AsyncIterable<Uint8Array> {
  const { Zip, ZipPassThrough } = await import('fflate')
  const ready: Uint8Array[] = []
  const zip = new Zip((error, block) => {
    if (error) throw error
    ready.push(block)
  })
  for (const { path, blocks } of entries) {
    const entry = new ZipPassThrough(path)
    zip.add(entry)
    for await (const block of blocks) {
      entry.push(block)
      yield* ready.splice(0)
    }
    entry.push(new Uint8Array(), true)
  }
  zip.end()
  yield* ready.splice(0)
}
