import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { toFields } from '../../../src/domain/files/fields.ts'
import { readSave } from '../../../src/domain/files/save.ts'
import { readInput } from '../../../src/domain/input.ts'
import { completeFile, emptyFile, refusalOf } from '../../support/domain.js'

const test = suite('Reading a save')

const read = (file, body, seen = file) =>
  readSave(readInput(), body, { file, seen: toFields(seen), newId: () => 'new' })
const titled = (title) => ({ langs: { en: { title } } })

test('the first English title asks for a slug, and a later one does not', () => {
  assert.is(read(emptyFile(), titled('Café économie, a guide')).wantedSlug, 'cafe-economie-a-guide')
  assert.is(read(completeFile(), titled('Another title altogether')).wantedSlug, null)
})

test('a slug that will be refused stays as it was sent', () => {
  for (const [file, slug] of [
    [completeFile(), 'Not a slug'],
    [completeFile({ slugState: 'locked' }), 'another'],
  ]) {
    const save = read(file, { slug })
    assert.equal([save.file.slug, save.wantedSlug], [slug, null])
  }
})

test('another’s change is kept, unless both changed the same field', () => {
  const [seen, file] = [completeFile(), completeFile({ readingTimeMinutes: 30 })]
  const merged = read(file, { readingTimeMinutes: seen.readingTimeMinutes, isGated: false }, seen).file
  assert.equal([merged.readingTimeMinutes, merged.isGated], [30, false])
  assert.is(refusalOf(() => read(file, { readingTimeMinutes: 5 }, seen)).code, 'EDIT_CONFLICT')
})

test.run()
