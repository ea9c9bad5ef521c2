import fc from 'fast-check'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { cleanFor, textRules } from '../../src/domain/files/field-rules.ts'
import { slugFromTitle, slugRule } from '../../src/domain/files/slug.ts'
import { foldForSearch } from '../../src/domain/search.ts'

const test = suite('Text')
const seeded = { seed: 7, numRuns: 500 }
const pieces = [
  '<',
  '>',
  '</',
  'p',
  'script',
  'br',
  ' ',
  '"',
  '=',
  '\r\n',
  '\0',
  'e',
  '\u0301',
  '\u200f',
  'ب',
  '<!--',
  '-->',
  '\ud83d',
]
const messy = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...pieces), maxLength: 40 }),
)

test('cleaning composes, trims and drops control characters, and keeps marks and joiners', () => {
  assert.is(
    cleanFor(textRules.fullDescription, '\ufeff cafe\u0301\r\n\u200fب\u200c\u0007\tx \u00a0'),
    'café\n\u200fب\u200c x',
  )
  assert.is(cleanFor(textRules.title, 'Pasted over\r\n  two lines'), 'Pasted over two lines')
})

test('markup goes, and text that only looks like it stays', () => {
  const cases = {
    '<p>One</p><p>Two<br/>Three</p>': 'One\nTwo\nThree',
    '<a href="x" title="a > b">link</a>': 'link',
    'a<SCRIPT src=x>b</SCRIPT >c<script>never closed': 'acnever closed',
    '<scr<b></b>ipt>alert(1)</scr<b></b>ipt>x': 'x',
    '<!-- note --><o:p>Word</o:p>': 'Word',
    '<img src=x onerror=alert(1)>y': 'y',
    'a < b > c, <5%, R&D, <3, <ann@example.com>': 'a < b > c, <5%, R&D, <3, <ann@example.com>',
  }
  for (const [raw, text] of Object.entries(cases)) assert.is(cleanFor(textRules.fullDescription, raw), text)
})

test('cleaning twice is cleaning once, so a saved text sent back is no change', () => {
  const rule = fc.constantFrom(...Object.values(textRules))
  fc.assert(
    fc.property(rule, messy, (each, raw) =>
      assert.is(cleanFor(each, cleanFor(each, raw)), cleanFor(each, raw)),
    ),
    seeded,
  )
})

test('any title gives a valid slug or none', () => {
  const isValid = (slug) => slug === null || (slugRule.pattern.test(slug) && slug.length <= slugRule.max)
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', maxLength: 80 }), (title) => isValid(slugFromTitle(title))),
    seeded,
  )
  assert.is(slugFromTitle('دليل التمويل الأول'), null)
})

test('search ignores case, accents, diacritics and letter variants', () => {
  assert.is(foldForSearch('Levée d’ŒUVRE'), 'levee d oeuvre')
  assert.is(foldForSearch('إِدَارَةُ الأولى آفاق تمـــويل ٢٠'), 'اداره الاولي افاق تمويل 20')
})

test.run()
