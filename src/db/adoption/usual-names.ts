import type { SharedTable, TextField } from './mapping.ts'

// Names are compared in lower case and without punctuation, so `name_ar` is `NameAr`.
export const plainName = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')

function namesIn(table: string, code: string, language: string): string[] {
  return ['name', `${table}name`, 'title', 'label', 'displayname'].flatMap((word) => [
    word + code,
    word + language,
    code + word,
    language + word,
  ])
}

function termNames(table: string): Partial<Record<TextField, string[]>> {
  return {
    slug: ['slug', `${table}slug`, 'urlslug', 'slugen', 'urlkey', 'urlname', 'permalink', 'handle'],
    nameEn: [...namesIn(table, 'en', 'english'), 'name', `${table}name`, 'title', 'label', 'displayname'],
    nameAr: namesIn(table, 'ar', 'arabic'),
    nameFr: namesIn(table, 'fr', 'french'),
  }
}

/** For each of our fields, what its column is usually called, likeliest first. `+` joins columns. */
export const usualNames: Record<SharedTable, Partial<Record<TextField, string[]>>> = {
  Category: termNames('category'),
  Topic: termNames('topic'),
  AdminUser: {
    email: ['email', 'emailaddress', 'mail', 'workemail', 'useremail', 'normalizedemail'],
    name: [
      ...['fullname', 'displayname', 'name', 'nameen'],
      ...['firstname+lastname', 'givenname+familyname', 'givenname+surname', 'firstname+surname'],
    ],
  },
}

export const meansActive = /^(is)?(active|enabled)$/
export const meansInactive =
  /^(is|date)?(deleted|softdeleted|removed|disabled|inactive|deactivated|suspended|blocked|banned|archived)(at|on|date)?(utc)?$/
/** SQLite has no type for a time, so there the name must tell. */
export const meansTime = /^date|(ed(at|on)|date|utc)$/
/** A column that may say who is active, by values that cannot be guessed. */
export const meansStatus = /(status|state)$/
