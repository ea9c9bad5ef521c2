import * as v from 'valibot'
import { commentBody } from '../../actions/comments/read-comment.ts'
import { about } from '../../domain/shape.ts'
import { filePath, type Subject } from './operation.ts'
import {
  id,
  idOrNull,
  integer,
  integerOrNull,
  lang,
  listOf,
  named,
  text,
  textOrNull,
  time,
  timeOrNull,
} from './schemas.ts'

const changes = v.array(
  named(
    'FieldChange',
    v.object({ field: v.nullish(text), fromValue: v.nullish(text), toValue: v.nullish(text) }),
  ),
)

const warning = v.variant('code', [
  v.object({ code: v.literal('STALE_TRANSLATION'), lang, fields: v.array(text) }),
  v.object({ code: v.literal('SAME_PDF'), langs: v.array(lang), same: v.picklist(['bytes', 'text']) }),
  v.object({ code: v.literal('WRONG_LANGUAGE'), lang, found: lang }),
])

export const fileReview = v.object({
  revision: integer,
  publishedRevision: integerOrNull,
  changes: about(changes, 'Since the last published version.'),
  warnings: v.array(warning),
  sinceRejection: v.nullable(v.object({ revision: integer, comment: textOrNull, changes })),
})

export const review: Subject = {
  name: 'Review',
  description: 'What a reviewer looks at.',
  role: 'editor',
  operations: {
    getReview: {
      route: `GET ${filePath}/review`,
      summary: 'See what has changed, with warnings',
      answers: { 200: fileReview },
    },
    comparePdfs: {
      route: `GET ${filePath}/pdf/{lang}/compare`,
      summary: 'Compare two versions of a PDF, page by page',
      query: {
        from: about(v.optional(integer), 'The default is the version before `to`.'),
        to: about(v.optional(integer), 'The default is the newest version.'),
      },
      answers: {
        200: v.object({
          changed: about(v.array(integer), 'Pages of `to`. A page that has moved is among them.'),
          added: about(v.array(integer), 'Pages of `to`.'),
          removed: about(v.array(integer), 'Pages of `from`.'),
          pagesCompared: about(v.optional(integer), 'Only if a PDF was too long to read whole.'),
        }),
      },
      refusals: { 409: '`PDF_NOT_DRAWN_YET` or `PDF_UNDRAWABLE`' },
    },
  },
}

export const comment = named(
  'Comment',
  v.object({
    id,
    body: text,
    authorId: id,
    authorName: text,
    createdAt: time,
    replyTo: about(idOrNull, 'The first comment of its thread. A reply repeats that one’s place and state.'),
    field: textOrNull,
    lang: v.nullable(lang),
    version: integerOrNull,
    page: integerOrNull,
    resolvedAt: timeOrNull,
    resolvedBy: idOrNull,
  }),
)

const commentsPath = `${filePath}/comments`
const all = { 200: listOf(comment, {}) }
const refusals = { 410: '`FILE_ARCHIVED`' }
const path = { name: about(text, 'A field’s path, or the id of a thread to answer.') }

export const comments: Subject = {
  name: 'Comments',
  description: 'Threads on a file’s fields, and on the pages of its PDFs.',
  role: 'editor',
  operations: {
    listComments: { route: `GET ${commentsPath}`, summary: 'List comments, thread by thread', answers: all },
    addComment: {
      route: `POST ${commentsPath}`,
      summary: 'Add a comment',
      details:
        'Send one of `field`, `lang` with `page`, and `replyTo`. A repeat within ten minutes gives the first again.',
      body: v.object(commentBody),
      answers: { 201: comment },
      refusals,
    },
    resolveThread: {
      route: `POST ${commentsPath}/{id}/resolve`,
      summary: 'Resolve a thread',
      answers: { 200: comment },
      refusals,
    },
    reopenThread: {
      route: `POST ${commentsPath}/{id}/reopen`,
      summary: 'Reopen a thread',
      answers: { 200: comment },
      refusals,
    },
    commentForm: {
      route: `GET ${commentsPath}/new`,
      summary: 'List comments, at the address of the form',
      answers: all,
    },
    commentFormOn: {
      route: `GET ${commentsPath}/on/{name}`,
      summary: 'List comments, if the file has this place',
      path,
      answers: all,
    },
    addCommentOn: {
      route: `POST ${commentsPath}/on/{name}`,
      summary: 'Add a comment at the place that the path names',
      path,
      body: v.object({ body: commentBody.body }),
      answers: { 201: comment },
      refusals,
    },
  },
}
