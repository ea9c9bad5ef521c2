import { readFile, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { inflateSync } from 'node:zlib'
import sharp from 'sharp'

export const arabicFaces = { heading: 'Noto Naskh Arabic Bold', body: 'Noto Naskh Arabic' }

/** The site's fonts come as WOFF, which HarfBuzz cannot read. WOFF is TrueType with each table deflated. */
function woffToTrueType(woff: Buffer): Buffer {
  const count = woff.readUInt16BE(12)
  const directory = Buffer.alloc(12 + 16 * count)
  woff.copy(directory, 0, 4, 8)
  directory.writeUInt16BE(count, 4)
  const parts = [directory]
  let offset = directory.length
  for (let index = 0; index < count; index++) {
    const entry = woff.subarray(44 + 20 * index)
    const [start, storedLength, length] = [
      entry.readUInt32BE(4),
      entry.readUInt32BE(8),
      entry.readUInt32BE(12),
    ]
    const stored = woff.subarray(start, start + storedLength)
    const table = Buffer.alloc(Math.ceil(length / 4) * 4)
    table.set(storedLength < length ? inflateSync(stored) : stored)
    const record = directory.subarray(12 + 16 * index)
    entry.copy(record, 0, 0, 4)
    entry.copy(record, 4, 16, 20)
    record.writeUInt32BE(offset, 8)
    record.writeUInt32BE(length, 12)
    parts.push(table)
    offset += table.length
  }
  return Buffer.concat(parts)
}

/** Loads the fonts into sharp through `folder`, so that the fonts installed on the machine do not matter. */
export async function loadArabicFonts(folder: string): Promise<void> {
  // The full stop and the colon are in the Latin subset.
  for (const subset of ['arabic-400', 'arabic-700', 'latin-400', 'latin-700']) {
    const name = `noto-naskh-arabic-${subset}-normal`
    const woff = createRequire(import.meta.url).resolve(`@fontsource/noto-naskh-arabic/files/${name}.woff`)
    const fontfile = join(folder, `${name}.ttf`)
    await writeFile(fontfile, woffToTrueType(await readFile(woff)))
    // sharp takes one font file a call, and keeps it for the life of the process.
    await sharp({ text: { text: '.', fontfile } })
      .raw()
      .toBuffer()
  }
}
