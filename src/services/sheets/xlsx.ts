import { Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate'
import readWorkbook from 'read-excel-file/node'
import writeWorkbook from 'write-excel-file/node'
import { sheetLimits, type Worksheet } from '../../domain/sheets/sheet.ts'
import type { Grid } from './table.ts'
import { Unreadable } from './unreadable.ts'

// A byte inflates to about a thousand at most, so a step passes the limit by a few megabytes at worst.
const stepBytes = 4096

const unpacksTooLarge = (): Unreadable => new Unreadable('TOO_LARGE', (t) => t.unpacksTooLarge)

/** Counts the bytes as they come out, because the sizes that a zip declares may be lies. */
function unpack(bytes: Buffer): Map<string, Buffer> {
  const parts = new Map<string, Buffer>()
  let total = 0
  const unzip = new Unzip((entry) => {
    if (!/\.(xml|rels)$/.test(entry.name)) return
    const chunks: Uint8Array[] = []
    entry.ondata = (error, chunk, isLast) => {
      if (error) throw error
      total += chunk.length
      if (total > sheetLimits.unpackedBytes) throw unpacksTooLarge()
      chunks.push(chunk)
      if (isLast) parts.set(entry.name, Buffer.concat(chunks))
    }
    entry.start()
  })
  unzip.register(UnzipInflate)
  for (let at = 0; at < bytes.length; at += stepBytes)
    unzip.push(bytes.subarray(at, at + stepBytes), at + stepBytes >= bytes.length)
  return parts
}

/** The library reads a formula that failed, or was never calculated, as an empty cell, which would clear a field. */
function showFormulaErrors(xml: string): string {
  return xml
    .replace(/(<c [^<>]*)\bt="e"/g, '$1t="str"')
    .replace(
      /<c ([^<>]*)>(?:<f[^<>]*\/>|<f[^<>]*>[^<]*<\/f>)(<v ?\/>|<v><\/v>)?<\/c>/g,
      (cell, attributes: string, value) =>
        value && attributes.includes('t="str"')
          ? cell
          : `<c ${attributes.replace(/\bt="\w+"/, '')} t="str"><v>#N/A</v></c>`,
    )
}

const asText = (value: unknown): string =>
  value instanceof Date ? value.toISOString().replace('T00:00:00.000Z', '') : String(value ?? '')

export async function readXlsx(bytes: Buffer): Promise<Grid[]> {
  // A workbook stores a text once, however many cells hold it, so its cells can be far larger than its parts.
  let characters = 0
  function counted(value: unknown): string {
    const text = asText(value)
    characters += text.length
    if (characters > sheetLimits.unpackedBytes) throw unpacksTooLarge()
    return text
  }
  try {
    const parts = [...unpack(bytes)].map(([name, part]) => [
      name,
      name.includes('worksheets/') ? Buffer.from(showFormulaErrors(part.toString())) : part,
    ])
    // The library gets a new zip of the parts that were measured, so it cannot find others.
    const worksheets = await readWorkbook(Buffer.from(zipSync(Object.fromEntries(parts), { level: 0 })))
    return worksheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(counted)) }))
  } catch (error) {
    throw error instanceof Unreadable ? error : new Unreadable('NOT_A_SHEET', (t) => t.notASheet)
  }
}

/** XLSX writes a character as `_x0041_`. This escapes such a text, and the characters that the library would drop. */
const escaped = (text: string): string =>
  text.replace(
    /_(?=x[\da-f]{4}_)|[\ufffd\ufdd0-\ufdef]/gi,
    (found) => `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  )

/** A text is stored and formatted as text, so one that starts with `=` is no formula, even after it is edited. */
export async function writeXlsx(worksheets: Worksheet[]): Promise<Uint8Array> {
  const written = await writeWorkbook(
    worksheets.map(({ name, rows: [header = [], ...rows] }) => ({
      sheet: name,
      stickyRowsCount: 1,
      columns: header.map((_, index) => ({
        width: Math.min(
          60,
          4 + Math.max(...[header, ...rows.slice(0, 50)].map((row) => String(row[index] ?? '').length)),
        ),
      })),
      data: [
        header.map((value) => ({ value: String(value), fontWeight: 'bold' as const })),
        ...rows.map((row) =>
          row.map((value) =>
            typeof value === 'string' ? { value: escaped(value), type: String, format: '@' } : value,
          ),
        ),
      ],
    })),
  ).toBuffer()
  // With a fixed date and order, the same content gives the same bytes.
  const parts = Object.entries(unzipSync(written)).sort(([a], [b]) => (a < b ? -1 : 1))
  return zipSync(Object.fromEntries(parts), { mtime: new Date(2000, 0, 1) })
}
