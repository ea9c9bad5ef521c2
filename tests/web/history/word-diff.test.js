import fc from 'fast-check'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { wordDiff } from '../../../src/web/admin/history/word-diff.ts'

const test = suite('word diff')

test('Arabic words stay whole, with their diacritics', () => {
  assert.is(
    wordDiff('ما الذي تجهّزه قبل اللقاء؟', 'ما الذي تحضّره قبل اللقاء؟'),
    'ما الذي <del>تجهّزه</del><ins>تحضّره</ins> قبل اللقاء؟',
  )
})

test('a rewritten phrase is one change', () => {
  assert.is(
    wordDiff('Une première levée.', 'Une grande étape.'),
    'Une <del>première levée</del><ins>grande étape</ins>.',
  )
})

test('markup stays text', () => {
  assert.is(wordDiff(null, '<b>R&D</b>'), '<ins>&lt;b&gt;R&amp;D&lt;/b&gt;</ins>')
})

test('both texts can be read back from any diff', () => {
  const text = fc
    .array(fc.constantFrom('seed', 'جولة', 'levée', ' ', ' ', '\n', '،', '🚀'))
    .map((parts) => parts.join(''))
  const without = (html, tag) => html.replace(new RegExp(`<${tag}>.*?</${tag}>|</?\\w+>`, 'gs'), '')
  const property = fc.property(text, text, (before, after) => {
    const html = wordDiff(before, after)
    assert.equal([without(html, 'ins'), without(html, 'del')], [before, after])
  })
  fc.assert(property, { seed: 7, numRuns: 500 })
})

test.run()
