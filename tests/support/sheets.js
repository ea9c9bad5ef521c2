import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { stringify } from 'csv-stringify/sync'
import { content } from './content.js'
import { makeImage, makePdf } from './uploads.js'

const langs = ['en', 'ar', 'fr']

/** Rows, each by column, as a CSV file with every column that any of them has. */
export function csvOf(rows, options = {}) {
  return stringify(rows, { header: true, columns: [...new Set(rows.flatMap(Object.keys))], ...options })
}

/** A row that passes the gate, once it has its uploads. */
export function rowFor(slug, cells = {}) {
  const row = { slug, category: 'funding', topics: 'early-stage', readingTimeMinutes: 12 }
  for (const lang of langs) {
    for (const [name, text] of Object.entries(content.langs[lang])) row[`langs.${lang}.${name}`] = text
    for (const [place, point] of content.learningPoints.entries())
      row[`learningPoints.${place}.${lang}`] = point[lang]
  }
  return { ...row, ...cells }
}

/** A new folder with these files, by path. It is removed with the world. */
export function folderWith(world, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'founder-files-sheet-'))
  world.defer(() => rmSync(folder, { recursive: true, force: true }))
  for (const [path, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), bytes)
  }
  return folder
}

/** Complete guides: their rows, and by path the PDFs and covers that the rows name. */
export async function guides(count) {
  const [rows, files] = [[], {}]
  for (let n = 1; n <= count; n++) {
    const row = rowFor(`guide-${n}`, { coverImageUrl: `covers/${n}.jpg` })
    files[row.coverImageUrl] = await makeImage({ label: `${n}` })
    for (const lang of langs) {
      row[`langs.${lang}.pdfUrl`] = `${lang}/${n}.pdf`
      files[`${lang}/${n}.pdf`] = await makePdf({ label: `${n} ${lang}` })
    }
    rows.push(row)
  }
  return { rows, files }
}

export const importRows = (client, rows, query = '') => client.upload(`/admin/import${query}`, csvOf(rows))

export const countsOf = ({ json: { created, updated, unchanged } }) => [created, updated, unchanged]

/** Each error as `row field CODE`. */
export const errorsOf = ({ json }) => json.errors.map(({ row, field, code }) => `${row} ${field} ${code}`)
