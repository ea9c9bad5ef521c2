import * as v from 'valibot'
import { flagFields, numberFields, textFields } from '../../domain/files/declarations.ts'
import { type LeftOut, leftOutReasons } from '../../domain/files/duplicate.ts'
import { fileBody } from '../../domain/files/file-body.ts'
import type { Removal } from '../../domain/files/removals.ts'
import { perLang } from '../../domain/lang.ts'
import { recordOf } from '../../domain/record.ts'
import { about, revisionBody } from '../../domain/shape.ts'
import { actions } from '../../domain/workflow/actions.ts'
import { fileFilters } from '../admin/files/list-query.ts'
import { filePath, type Subject } from './operation.ts'
import { refusal } from './refusals.ts'
import {
  flag,
  id,
  idOrNull,
  integer,
  integerOrNull,
  listOf,
  named,
  objectOf,
  pageQuery,
  paging,
  status,
  text,
  textOrNull,
  time,
  timeOrNull,
} from './schemas.ts'

const blobUrl = about(textOrNull, 'Names a private blob, and cannot be used to download it.')

const edition = named(
  'Edition',
  v.object({
    ...recordOf(textFields, () => textOrNull),
    pdfUrl: blobUrl,
    pdfVersion: integerOrNull,
    fileSizeBytes: integerOrNull,
    pageCount: integerOrNull,
    scanStatus: v.nullable(v.picklist(['not-scanned', 'pending', 'clean', 'malicious', 'failed'])),
  }),
)

export const file = named(
  'FounderFile',
  v.object({
    id,
    fileNumber: integer,
    slug: text,
    status,
    revision: about(integer, 'Goes up with every save and action.'),
    category: textOrNull,
    topics: v.array(text),
    sponsorId: idOrNull,
    ...recordOf(numberFields, () => integerOrNull),
    ...recordOf(flagFields, () => flag),
    coverImageUrl: blobUrl,
    ogImageUrl: blobUrl,
    langs: v.object(perLang(() => edition)),
    learningPoints: v.array(v.object({ id, ...perLang(() => textOrNull) })),
    publishedAt: timeOrNull,
    publishAt: about(timeOrNull, 'When it will be published, if it is approved for later.'),
    publishRefusal: about(v.nullable(refusal), 'Why it could not be published when that time came.'),
    lastUpdatedAt: time,
    createdBy: id,
    lastUpdatedBy: id,
    archivedAt: timeOrNull,
    archivedBy: idOrNull,
    restorableUntil: timeOrNull,
    holderId: about(idOrNull, 'The reviewer who has picked it up.'),
    allowedActions: about(
      v.array(v.picklist(actions)),
      'What you may try now. Submit and Approve are still refused if the file is not ready.',
    ),
    removed: about(
      v.optional(v.array(objectOf<Removal>()({ field: text, pieces: v.array(text) }))),
      'Only after a create or a save that took tags or control characters out of a text, such as `<p>` or `U+0007`.',
    ),
  }),
)

const leftOut = objectOf<LeftOut>()({ field: text, reason: v.picklist(leftOutReasons) })
const fileChanges = named('FileChanges', v.object(fileBody))

export const editRefusals = {
  409: '`FILE_LOCKED`: a reviewer holds the file. `EDIT_CONFLICT`: someone has changed the same field since your `revision`.',
  410: '`FILE_ARCHIVED`',
}

/** What most changes to a file have in common. */
export const fileChange = { body: v.object(revisionBody), answers: { 200: file }, refusals: editRefusals }

export const files: Subject = {
  name: 'Files',
  description: 'A file is one guide, in English, Arabic and French.',
  role: 'editor',
  operations: {
    listFiles: {
      route: 'GET /admin/founder-files',
      summary: 'List or search files',
      query: { q: about(v.optional(text), 'Words to search for.'), ...fileFilters, ...pageQuery },
      answers: { 200: listOf(file, paging) },
    },
    createFile: {
      route: 'POST /admin/founder-files',
      summary: 'Create a draft',
      details: 'Any field may be left out.',
      body: fileChanges,
      answers: { 201: file },
    },
    getFile: { route: `GET ${filePath}`, summary: 'Read a file', answers: { 200: file } },
    saveFile: {
      route: `PATCH ${filePath}`,
      formRoute: `POST ${filePath}`,
      summary: 'Change a file',
      details: `- A field that is left out keeps its value. \`null\` or \`""\` clears a field, and turns a flag off.
- A list replaces the stored list, in the order sent.
- Read-only and unknown keys are ignored, so a file can be sent back as it came.
- A save that changes nothing adds no revision and no history.
- Send the \`revision\` that you loaded. If someone has saved since, their changes are kept, and only a field that you both changed is a conflict.`,
      body: fileChanges,
      answers: { 200: file },
      refusals: {
        ...editRefusals,
        422: 'The first error’s code, such as `TOO_SHORT`, `FIELD_LOCKED`, `SPONSOR_CONTRACT_EXPIRED` or `FEATURED_ALREADY_EXISTS`.',
      },
    },
    duplicateFile: {
      route: `POST ${filePath}/duplicate`,
      summary: 'Copy a file as a new draft',
      details: 'The copy has its own slug, number and blobs, and no leads, history or Featured place.',
      answers: {
        201: v.object({ ...file.entries, leftOut: about(v.array(leftOut), 'What the copy did not get.') }),
      },
    },
    confirmTranslation: {
      ...fileChange,
      route: `POST ${filePath}/translations/{key}/confirm`,
      summary: 'Say that a translation still matches the English',
      path: { key: about(text, 'Such as `langs.fr.title` or `learningPoints.{id}.ar`.') },
    },
    previewFile: {
      route: `GET ${filePath}/preview/{lang}`,
      summary: 'Show the public page, in any status',
      answers: { 200: { description: 'The page', types: ['text/html'] } },
    },
    joinFile: {
      route: `POST ${filePath}/presence`,
      summary: 'Say that you have a file open',
      body: v.object(revisionBody),
      answers: { 200: v.object({ names: about(v.array(text), 'The others who have it open.') }) },
    },
    leaveFile: {
      route: `DELETE ${filePath}/presence`,
      summary: 'Say that you have closed a file',
      answers: { 204: { description: 'Done' } },
    },
  },
}
