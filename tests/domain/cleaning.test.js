import fc from 'fast-check'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { cleanFor, textRules } from '../../src/domain/files/field-rules.ts'
import { pasted, prose } from '../support/pasted-texts.js'

const test = suite('Cleaning')
const seeded = { seed: 12, numRuns: 2000 }
const { title, subtitle, fullDescription } = textRules
const anyRule = fc.constantFrom(...Object.values(textRules), subtitle, fullDescription)
const madeOf = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30, size: 'max' })

test('every kind of line break parts two words', () => {
  for (const lineBreak of ['\n', '\r', '\r\n', '\v', '\f', '\u0085', '\u2028', '\u2029']) {
    assert.is(cleanFor(title, `Raising money${lineBreak}without loss`), 'Raising money without loss')
    assert.is(cleanFor(fullDescription, `One${lineBreak}Two`), 'One\nTwo')
  }
})

test('prose that looks like HTML is kept whole', () => {
  for (const text of prose) assert.is(cleanFor(subtitle, text), text)
})

test('HTML goes, its entities are decoded, and its blocks and cells stay apart', () => {
  for (const [html, text] of Object.entries(pasted)) {
    assert.is(cleanFor(fullDescription, html), text)
    assert.is(cleanFor(subtitle, html), text.replace(/\n+/g, ' '))
  }
})

test('other fields keep HTML as the text that it is', () => {
  assert.is(cleanFor(title, 'The <b> tag &amp; you'), 'The <b> tag &amp; you')
})

test('HTML nested past all reason is left too long for any field', () => {
  const nested = (depth) => `${'<'.repeat(depth)}${'b>'.repeat(depth)}x`
  assert.is(cleanFor(fullDescription, nested(200)), 'x')
  assert.is(cleanFor(fullDescription, nested(300)), nested(300))
  assert.ok(nested(200).length > fullDescription.max)
})

test('cleaning twice is cleaning once', () => {
  const messy = madeOf(
    ...[
      '<',
      '>',
      '</',
      '<b>',
      '</p>',
      '<td>',
      '<br>',
      '<Title>',
      '</title>',
      '<svg>',
      '</svg>',
      '<!--',
      '-->',
    ],
    ...['<script>', '</script>', '&', '&amp;', 'amp;', 'lt;', '&lt;', '&gt;', '&#11;', '&#769;', '&#x338;'],
    ...[
      '&nbsp;',
      'b',
      'e',
      ' ',
      '="',
      '"',
      ';',
      '\r',
      '\n',
      '\v',
      '\0',
      '\u0301',
      '\ufeff',
      '\ud83d',
      '\ude80',
    ],
  )
  const isSettled = (rule, raw) => assert.is(cleanFor(rule, cleanFor(rule, raw)), cleanFor(rule, raw))
  fc.assert(fc.property(anyRule, messy, isSettled), seeded)
})

test('a text with no HTML in it keeps every visible character', () => {
  const visible = (text) => text.normalize('NFD').replace(/[\s\p{Cc}\ufffe\uffff]/gu, '')
  // An element's name comes only with a word after it, and no word here is an element or an entity.
  const lookalike = madeOf(
    ...[
      '<',
      '>',
      '</',
      '<!',
      '<?',
      '&',
      '=',
      '/',
      ' ',
      '\n',
      '\v',
      '5',
      'LTV',
      'Company',
      'churn',
      'نمو',
      'é',
    ],
    ...[
      '<b and ',
      '<a few ',
      '<time to ',
      '<p value ',
      '<script of ',
      '&copy=2',
      'R&D;',
      '“',
      '\u200f',
      '🚀',
    ],
  )
  const anyText = fc.string({ unit: 'grapheme' }).filter((text) => !/[<&]/.test(text))
  const keepsAll = (rule, raw) => assert.is(visible(cleanFor(rule, raw)), visible(raw))
  fc.assert(fc.property(anyRule, fc.oneof(lookalike, lookalike, anyText), keepsAll), seeded)
})

test.run()
