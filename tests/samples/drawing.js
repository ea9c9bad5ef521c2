import { execFileSync } from 'node:child_process'
import sharp from 'sharp'
import { findFile } from '../../src/db/files/load-file.ts'
import { maxPagesRead } from '../../src/domain/pages/page.ts'
import { pageImagePath } from '../../src/web/admin/pages/paths.ts'

const side = 200

/** The share of a picture's red, green and blue that is clearly not white. */
async function inkOf(image) {
  const points = await sharp(image)
    .resize(side, side, { fit: 'fill' })
    .removeAlpha()
    .toColourspace('srgb')
    .raw()
    .toBuffer()
  return points.filter((value) => value < 240).length / points.length
}

function popplerPage(path, page) {
  const args = ['-f', page, '-l', page, '-cropbox', '-scale-to', 600, '-png', '-q', path]
  return execFileSync('pdftoppm', args.map(String), { maxBuffer: 20_000_000 })
}

/** What is wrong with the pages of the file's English PDF, which came from `path`. Poppler says which are blank. */
export async function drawingFault(world, { id }, path) {
  await world.drawPages()
  const { pdf } = (await findFile(world.db, id)).langs.en
  const last = Math.min(pdf.pageCount, maxPagesRead)
  for (const page of new Set([1, Math.ceil(last / 2), last])) {
    const answer = await world.editor.get(pageImagePath(id, pdf, page))
    if (answer.status !== 200) return `has no image of page ${page}`
    const [ours, theirs] = [await inkOf(answer.bytes), await inkOf(popplerPage(path, page))]
    if (ours < theirs / 3) return `has ink on ${ours} of page ${page}, and poppler draws ${theirs}`
  }
  return null
}
