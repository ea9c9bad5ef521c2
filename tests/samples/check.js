// Usage: node --import tsx tests/samples/check.js FOLDER
// Sends each file that FOLDER/expected.json lists through the upload routes, and compares the verdicts.
// Each accepted PDF must also be drawn as poppler draws it, so this needs pdftoppm on PATH.
import { readFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { withWorld } from '../support/world.js'
import { drawingFault } from './drawing.js'

const routes = { pdf: 'pdf/en', cover: 'cover', og: 'og-image' }

function fault(sample, bytes, answer) {
  if (!sample.accept) return answer.status === 422 ? null : `should be refused with 422, got ${answer.status}`
  if (answer.status !== 200) return `should be accepted, got ${answer.status}: ${answer.json.message}`
  if (sample.kind !== 'pdf') return null
  const { pageCount, fileSizeBytes } = answer.json.langs.en
  if (pageCount !== sample.pages) return `has ${sample.pages} pages, not ${pageCount}`
  return fileSizeBytes === bytes.length ? null : `has ${bytes.length} bytes, not ${fileSizeBytes}`
}

async function countWrong(folder, samples, world) {
  const { given, editor } = world
  const file = await given.draft()
  let wrong = 0
  for (const sample of samples) {
    const bytes = await readFile(join(folder, sample.file))
    const answer = await editor.upload(`${file.url}/${routes[sample.kind]}`, bytes, {
      name: basename(sample.file),
    })
    const isDrawn = sample.accept && sample.kind === 'pdf'
    const found =
      fault(sample, bytes, answer) ??
      (isDrawn ? await drawingFault(world, answer.json, join(folder, sample.file)) : null)
    if (found) wrong++
    if (found) console.error(`WRONG ${sample.file} ${found}`)
    else if (!sample.accept) console.log(`refused ${sample.file}: ${answer.json.message}`)
  }
  return wrong
}

const [folder] = process.argv.slice(2)
if (!folder) {
  console.error('Name the folder that holds expected.json.')
  process.exit(2)
}
const samples = JSON.parse(await readFile(join(folder, 'expected.json'), 'utf8'))
const wrong = await withWorld({}, (world) => countWrong(folder, samples, world))
console.log(`${samples.length - wrong} of ${samples.length} sample uploads got the expected verdict.`)
process.exitCode = wrong === 0 && samples.length > 0 ? 0 : 1
