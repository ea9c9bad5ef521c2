import * as v from 'valibot'
import { about } from '../../domain/shape.ts'
import type { Subject } from './operation.ts'
import {
  flag,
  integer,
  integerOrNull,
  listOf,
  named,
  pageQuery,
  text,
  textOrNull,
  timeOrNull,
} from './schemas.ts'

export const card = v.object({
  fileNumber: integer,
  slug: text,
  url: text,
  title: textOrNull,
  subtitle: textOrNull,
  category: textOrNull,
  readingTimeMinutes: integerOrNull,
  coverImageUrl: textOrNull,
  isFeatured: flag,
  isSponsored: flag,
  publishedAt: timeOrNull,
})

export const details = v.object({
  ...card.entries,
  lastUpdatedAt: timeOrNull,
  fullDescription: textOrNull,
  learningPoints: v.array(textOrNull),
  topics: v.array(text),
  sponsor: v.nullable(v.object({ name: text, websiteUrl: textOrNull })),
  download: about(
    v.nullable(
      v.object({ url: textOrNull, isGated: flag, fileSizeBytes: integerOrNull, pageCount: integerOrNull }),
    ),
    'Null while downloads are off.',
  ),
})

const item = named(
  'Card',
  v.object({
    ...card.entries,
    pages: about(v.optional(v.array(integer)), 'In a search: the pages where its PDF matched.'),
  }),
)
const listing = {
  query: { q: about(v.optional(text), 'Words to search for.'), ...pageQuery },
  answers: { 200: listOf(item, {}) },
}

export const notPublic = { 410: '`FILE_ARCHIVED`, or `GONE` for a file that has been taken offline.' }

export const publicSite: Subject = {
  name: 'Public site',
  description: 'What visitors see. Put `/ar` or `/fr` before a path for that language.',
  role: 'anyone',
  site: 'in-each-language',
  operations: {
    listPublished: { route: 'GET /founder-files', summary: 'List or search published files', ...listing },
    listInCategory: {
      route: 'GET /founder-files/categories/{slug}',
      summary: 'List a category’s files',
      ...listing,
    },
    listInTopic: { route: 'GET /founder-files/topics/{slug}', summary: 'List a topic’s files', ...listing },
    getPublished: {
      route: 'GET /founder-files/{slug}',
      summary: 'Read a published file',
      answers: { 200: details },
      refusals: notPublic,
    },
    getPrivacyNotice: {
      route: 'GET /founder-files/-/privacy',
      summary: 'Read the privacy notice',
      answers: {
        200: v.object({
          controller: v.object({ name: textOrNull, addressLines: v.array(text), privacyEmail: textOrNull }),
          sections: v.array(v.object({ id: text, heading: text, texts: v.array(text) })),
        }),
        302: { description: 'To the site’s `privacyUrl`, if it has one' },
      },
    },
  },
}

export const health: Subject = {
  name: 'Health',
  description: 'For a load balancer or a monitor.',
  role: 'anyone',
  operations: {
    getHealth: {
      route: 'GET /healthz',
      summary: 'Check that the server is ready',
      details: 'It is 200 once the schema is up to date, for as long as the database answers.',
      answers: { 200: v.object({ status: v.literal('ok') }) },
    },
  },
}
