import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { editionParts, missingParts } from '../../../src/domain/files/completeness.ts'
import {
  declarationOf,
  fileFields,
  flagFields,
  languageTexts,
  numberFields,
  textFields,
} from '../../../src/domain/files/declarations.ts'
import { valueProblems } from '../../../src/domain/files/field-problems.ts'
import { textRuleOf } from '../../../src/domain/files/field-rules.ts'
import { diffFields, toFields, withFields } from '../../../src/domain/files/fields.ts'
import { blankFile } from '../../../src/domain/files/new-file.ts'
import { readPatch } from '../../../src/domain/files/patch.ts'
import { readInput } from '../../../src/domain/input.ts'
import { langs } from '../../../src/domain/lang.ts'
import { gateProblems } from '../../../src/domain/workflow/gate.ts'
import { fieldLabel } from '../../../src/i18n/files/fields.ts'

const test = suite('What follows from a field’s declaration')

const now = '2026-03-10T09:00:00.000Z'
const blank = blankFile({ id: 'id', fileNumber: 1, slug: 'file-1' }, 'admin', now)
const paths = Object.keys(toFields(blank))
const codes = (field, value) => valueProblems(field, value).map(({ code }) => code)
const gate = (file) => gateProblems(file, { sponsor: null, missingUploadIds: [], now })

test('a new file has its texts and numbers empty, no preview pages, and every flag as declared', () => {
  for (const lang of langs) for (const name of textFields) assert.is(blank.langs[lang][name], null, name)
  for (const name of numberFields) assert.is(blank[name], name === 'previewPages' ? 0 : null, name)
  for (const name of flagFields) assert.is(blank[name], fileFields[name].initial, name)
  assert.equal([blank.isFeatured, blank.isGated, blank.isDownloadable], [false, true, true])
})

test('every text, number and flag goes from a body into the file and the audit log', () => {
  const each = (names, value) => Object.fromEntries(names.map((name) => [name, value(name)]))
  const numbers = each(numberFields, (name) => fileFields[name].max)
  const flags = each(flagFields, (name) => !blank[name])
  const texts = each(textFields, (name) => `Le texte ${name}`)
  const input = readInput()
  const file = withFields(blank, readPatch(input, { ...numbers, ...flags, langs: { fr: texts } }))

  assert.equal(input.problems, [])
  assert.equal(file, {
    ...blank,
    ...numbers,
    ...flags,
    langs: { ...blank.langs, fr: { ...texts, pdf: null } },
  })
  assert.equal(
    diffFields(toFields(blank), toFields(file))
      .map(({ field }) => field)
      .sort(),
    [...numberFields, ...flagFields, ...textFields.map((name) => `langs.fr.${name}`)].sort(),
  )
  assert.equal(withFields(file, toFields(blank)), blank)
})

test('a text must fit its declared length, which its counter shows too', () => {
  for (const name of textFields) {
    const [path, { min, max }] = [`langs.ar.${name}`, languageTexts[name]]
    const found = [min - 1, min, max, max + 1].map((length) => codes(path, 'x'.repeat(length)))
    assert.equal(found, [['TOO_SHORT'], [], [], ['TOO_LONG']], name)
    assert.is(textRuleOf(path).max, max)
  }
})

test('a number must be whole and in its declared range', () => {
  for (const name of numberFields) {
    const { min, max } = fileFields[name]
    for (const value of [min, max]) assert.equal(valueProblems(name, String(value)), [])
    for (const value of [min - 1, min + 0.5, max + 1])
      assert.equal(valueProblems(name, String(value)), [
        { field: name, code: 'OUT_OF_RANGE', facts: { min, max } },
      ])
  }
})

test('a save takes any empty field and a short list, but not a long list', () => {
  for (const path of paths) assert.equal(codes(path, null), [], path)
  assert.equal(codes('learningPoints', 'a'), [])
  assert.equal(codes('learningPoints', 'a,b,c,d,e'), [])
  assert.equal(codes('learningPoints', 'a,b,c,d,e,f'), ['TOO_MANY'])
})

test('the gate asks for the required fields and the lists, and for nothing else', () => {
  const wanted = paths.filter((path) => declarationOf(path).required || declarationOf(path).kind === 'list')
  const asked = gate(blank).map(({ field }) => field)
  assert.equal(asked, wanted)
  for (const path of ['category', 'topics', 'coverImageUrl', 'langs.fr.title', 'langs.ar.pdfUrl'])
    assert.ok(asked.includes(path), path)
  for (const path of ['ogImageUrl', 'sponsorId', 'langs.en.seoTitle'])
    assert.not.ok(asked.includes(path), path)
})

test('the list’s completeness counts every text that the gate asks for', () => {
  const asked = gate(blank).flatMap(({ field }) => field.match(/(?<=^langs\.en\.).+/) ?? [])
  assert.equal(missingParts(blank.langs.en, ['a', 'b', 'c'], false), asked)
  const filled = Object.fromEntries(editionParts.map((part) => [part, 'text']))
  assert.equal(missingParts(filled, ['a', 'b', 'c'], true), [])
  assert.equal(missingParts(filled, ['a', null, 'c'], true), ['learningPoints'])
})

test('the category, the cover and the PDFs are for drafts only, and the title is not', () => {
  for (const path of ['category', 'coverImageUrl', 'langs.ar.pdfUrl'])
    assert.ok(declarationOf(path).draftOnly, path)
  for (const path of ['ogImageUrl', 'langs.ar.title']) assert.not.ok(declarationOf(path).draftOnly, path)
})

test('every field has a label in each language, and an unknown name has no declaration', () => {
  for (const lang of langs)
    for (const path of paths)
      assert.not.match(fieldLabel(lang, path), new RegExp(`^${path.split('.').at(-1)}`))
  for (const path of ['constructor', 'langs.en.unknown']) assert.is(declarationOf(path), undefined)
})

test.run()
