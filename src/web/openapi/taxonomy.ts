import * as v from 'valibot'
import { namesBody, termBody, type termJson } from '../../actions/taxonomy/terms.ts'
import { about } from '../../domain/shape.ts'
import type { Operation, Subject } from './operation.ts'
import { usingFile } from './refusals.ts'
import { id, integer, lang, named, nothing, objectOf, text } from './schemas.ts'

const term = named(
  'Term',
  objectOf<ReturnType<typeof termJson>>()({ id, slug: text, nameEn: text, nameAr: text, nameFr: text }),
)
const countedTerm = named(
  'CountedTerm',
  v.object({
    ...term.entries,
    fileCount: integer,
    untranslated: about(v.array(lang), 'Beside Articles: the languages that fall back to English.'),
  }),
)

function operationsOn(kind: 'Category' | 'Topic', path: `/${string}`): Record<string, Operation> {
  const name = kind.toLowerCase()
  return {
    [`create${kind}`]: {
      route: `POST ${path}`,
      summary: `Add a ${name}`,
      body: v.object(termBody),
      answers: { 201: term },
    },
    [`${name}Form`]: {
      route: `GET ${path}/new`,
      summary: `Check that a ${name} can be added`,
      answers: { 200: nothing },
      refusals: { 422: '`MANAGED_IN_ARTICLES`' },
    },
    [`get${kind}`]: {
      route: `GET ${path}/{ref}`,
      summary: `Read a ${name}, with the files that use it`,
      answers: { 200: v.object({ ...term.entries, files: v.array(usingFile) }) },
    },
    [`rename${kind}`]: {
      route: `PATCH ${path}/{ref}`,
      formRoute: `POST ${path}/{ref}`,
      summary: `Rename a ${name}`,
      details: 'Its slug never changes.',
      body: v.partial(v.object(namesBody)),
      answers: { 200: term },
    },
    [`delete${kind}`]: {
      route: `DELETE ${path}/{ref}`,
      formRoute: `POST ${path}/{ref}/delete`,
      summary: `Delete a ${name}`,
      answers: { 200: term },
      refusals: { 422: '`IN_USE`, with the `files` that use it, or `MANAGED_IN_ARTICLES`.' },
    },
  }
}

export const taxonomy: Subject = {
  name: 'Taxonomy',
  description:
    'Categories and topics. Beside Articles, a change to what Articles manages is a 422 with `MANAGED_IN_ARTICLES`.',
  role: 'editorial-lead',
  operations: {
    getTaxonomy: {
      route: 'GET /admin/taxonomy',
      summary: 'List categories and topics',
      answers: { 200: v.object({ categories: v.array(countedTerm), topics: v.array(countedTerm) }) },
    },
    ...operationsOn('Category', '/admin/categories'),
    ...operationsOn('Topic', '/admin/topics'),
  },
}
