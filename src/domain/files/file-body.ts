import * as v from 'valibot'
import { perLang } from '../lang.ts'
import { recordOf } from '../record.ts'
import { about, field, flag, id, integer, revisionBody, textSchema, word, words } from '../shape.ts'
import {
  fileFields,
  flagFields,
  languageTexts,
  learningPoint,
  numberFields,
  textFields,
} from './declarations.ts'
import { slugRule } from './slug.ts'

export const editionBody = recordOf(textFields, (name) => v.nullish(textSchema(languageTexts[name])))

export const pointBody = {
  id: about(id, 'Names a stored point, which then keeps the languages that are left out.'),
  ...perLang(() => v.nullish(textSchema(learningPoint))),
}

const slug = v.pipe(textSchema(slugRule), v.regex(slugRule.pattern))

/** What a create or a save may send. Lengths and ranges are checked later, on the merged file. */
export const fileBody = {
  ...revisionBody,
  slug: about(
    field(v.nullish(slug), (input, name, value) => input.text(name, value, fileFields.slug)),
    'Cleared, it is made again from the English title. It is locked once the file has left Draft.',
  ),
  category: about(word, 'A category’s slug.'),
  topics: about(words(v.string(), fileFields.topics.max), 'Topics’ slugs, in order.'),
  sponsorId: id,
  ...recordOf(numberFields, (name) => integer(fileFields[name])),
  ...recordOf(flagFields, () => flag),
  langs: field(
    v.nullish(v.strictObject(perLang(() => v.nullish(v.object(editionBody))))),
    (input, name, value) => input.object(name, value),
  ),
  learningPoints: v.nullish(v.pipe(v.array(v.object(pointBody)), v.maxLength(fileFields.learningPoints.max))),
}
