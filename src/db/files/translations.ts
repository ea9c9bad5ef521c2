import { type Expression, sql } from 'kysely'
import { toFields } from '../../domain/files/fields.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { type SourceChange, staleTranslations } from '../../domain/files/translations.ts'
import type { Db } from '../database.ts'
import { prepared } from '../query/prepared.ts'

type AtRevision = { id: string; revision: number }

/** The key of the field that translates the English one that `change` is about. */
function keyIn(lang: 'ar' | 'fr'): Expression<string> {
  const key = sql.ref('change.FieldKey')
  return sql`case when ${key} like 'langs.%' then replace(${key}, 'langs.en.', ${sql.lit(`langs.${lang}.`)})
    else replace(${key}, '.en', ${sql.lit(`.${lang}`)}) end`
}

/** The revision in which that translation was last edited or confirmed, or 0. */
function lastTouched(db: Db, file: AtRevision, lang: 'ar' | 'fr') {
  return db
    .selectFrom('FounderFileAuditLog as touch')
    .select((eb) => eb.fn.coalesce(eb.fn.max('touch.Revision'), eb.lit(0)).as('Revision'))
    .where('touch.FounderFileId', '=', file.id)
    .where('touch.FieldKey', '=', keyIn(lang))
    .where('touch.Revision', '<=', file.revision)
    .where('touch.EventType', 'in', ['field-change', 'translation-confirmed'])
    .$asScalar()
}

/** The changes to English fields that a translation has not caught up with, oldest first. */
const sourceChanges = prepared((db, file: AtRevision) => {
  const changes = db
    .selectFrom('FounderFileAuditLog as change')
    .select([
      'change.Id',
      'change.FieldKey as key',
      'change.Revision as revision',
      'change.FromValue as fromValue',
    ])
    .select([lastTouched(db, file, 'ar').as('ar'), lastTouched(db, file, 'fr').as('fr')])
    .where('change.FounderFileId', '=', file.id)
    .where('change.Revision', '<=', file.revision)
    .where('change.FromValue', 'is not', null)
    .where((eb) =>
      eb.or([
        eb('change.FieldKey', 'like', sql.lit('langs.en.%')),
        eb('change.FieldKey', 'like', sql.lit('learningPoints.%.en')),
      ]),
    )
  return db
    .selectFrom(changes.as('changes'))
    .select(['key', 'revision', 'fromValue', 'ar', 'fr'])
    .where((eb) => eb.or([eb('revision', '>', eb.ref('ar')), eb('revision', '>', eb.ref('fr'))]))
    .orderBy('Id')
    .$castTo<SourceChange>()
})

/** By field key, the English that each possibly stale translation was made from. The audit log alone tells. */
export async function findStaleTranslations(db: Db, file: FounderFile): Promise<Map<string, string>> {
  const changes = await sourceChanges(db, { id: file.id, revision: file.revision })
  return changes.length > 0 ? staleTranslations(toFields(file), changes) : new Map()
}
