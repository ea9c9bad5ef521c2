import { sql } from 'kysely'
import { totpPurpose } from '../../actions/accounts/second-factor.ts'
import { type Mapping, type SharedTable, sharedTables } from '../../db/adoption/mapping.ts'
import { theirPeople, theirTerms } from '../../db/adoption/views.ts'
import type { Connection } from '../../db/connect.ts'
import type { Db } from '../../db/database.ts'
import { untyped } from '../../db/move/rows.ts'
import { isReferredTo, replaceIds } from '../../db/sqlite/replace-ids.ts'
import { writeState } from '../../db/state.ts'
import { seal, unseal, unsealStored } from '../../services/secrets/sealing.ts'
import type { Secrets } from '../../services/settings.ts'
import { refusal, type Say } from './report.ts'
import type { Source } from './source.ts'

/** A category, a topic or a person. `key` is the slug or the email. */
interface Entry {
  id: string
  key: string | null
  isActive: boolean
}

/** The id in Articles, by ours. */
type Ids = Map<string, string>

interface Matching {
  ids: Ids
  faults: string[]
  notes: string[]
}

const nouns = { Category: 'category', Topic: 'topic', AdminUser: 'account' }

function toEntry(row: Record<string, unknown>): Entry {
  return {
    id: String(row.Id),
    key: (row.Slug ?? row.Email) as string | null,
    isActive: Boolean(row.IsActive),
  }
}

async function theirEntries(
  { db, dialect }: Connection,
  table: SharedTable,
  mapping: Mapping,
): Promise<Entry[]> {
  const query =
    table === 'AdminUser' ? theirPeople(dialect.types, mapping) : theirTerms(dialect.types, table, mapping)
  return (await sql<Record<string, unknown>>`${query}`.execute(db.withoutPlugins())).rows.map(toEntry)
}

async function match(source: Source, table: SharedTable, theirs: Entry[]): Promise<Matching> {
  const matching: Matching = { ids: new Map(), faults: [], notes: [] }
  for (const ours of (await untyped(source.db).selectFrom(table).selectAll().execute()).map(toEntry)) {
    const name = `the ${nouns[table]} ${ours.key}`
    const same = theirs.filter(({ key }) => key === ours.key?.toLowerCase())
    // Articles may have given the address of someone who left to someone else.
    const [found, another] = same.some(({ isActive }) => isActive)
      ? same.filter(({ isActive }) => isActive)
      : same
    if (found && !another) {
      matching.ids.set(ours.id, found.id)
      if (ours.isActive && !found.isActive)
        matching.notes.push(`Not active in Articles, so unable to sign in: ${name}.`)
    } else if (ours.isActive || (await isReferredTo(source.db, source.tables, table, ours.id))) {
      matching.faults.push(`${name} is ${found ? 'there more than once' : 'missing'}`)
    } else {
      matching.notes.push(`Left out: ${name}, which is not used here and has no match in Articles.`)
      await untyped(source.db).deleteFrom(table).where('Id', '=', ours.id).execute()
    }
  }
  return matching
}

/** An authenticator's key is sealed with its account's id. */
async function sealAgain(db: Db, target: Db, ids: Ids, secrets: Secrets): Promise<void> {
  const earlier = await target.selectFrom('AdminTotp').select('SealedSecret').execute()
  for (const { AdminUserId: id, SealedSecret } of await db.selectFrom('AdminTotp').selectAll().execute()) {
    const key = unsealStored(secrets, totpPurpose(id), SealedSecret)
    if (!key)
      throw refusal('APP_SECRET does not open the authenticators’ keys. Set it as the old server had it.')
    const purpose = totpPurpose(String(ids.get(id)))
    // Sealing never gives the same text twice, and what an earlier run copied must still compare as equal.
    const copied = earlier.find(
      (row) => unseal(secrets.secret, purpose, row.SealedSecret) === key,
    )?.SealedSecret
    const sealed = copied ?? seal(secrets.secret, purpose, key)
    await db.updateTable('AdminTotp').set({ SealedSecret: sealed }).where('AdminUserId', '=', id).execute()
  }
}

/** Roles, passwords and translations go to the tables that hold what those of Articles lack. */
async function fillOwnTables({ db, tables }: Source): Promise<void> {
  const ownTables = {
    Category: 'FounderFileCategoryName',
    Topic: 'FounderFileTopicName',
    AdminUser: 'FounderFileAccount',
  }
  for (const [shared, own] of Object.entries(ownTables)) {
    const columns = tables.find(({ name }) => name === own)?.columns.map(({ name }) => name) ?? []
    const rows = untyped(db).selectFrom(shared).select(columns)
    await untyped(db).insertInto(own).columns(columns).expression(rows).execute()
  }
}

/** Changes the source's temporary copy to point at the rows of Articles. Returns it without the three tables. */
export async function fitBesideArticles(
  source: Source,
  target: Connection,
  { mapping, secrets, say }: { mapping: Mapping; secrets: Secrets; say: Say },
): Promise<Source> {
  const matchOf = async (table: SharedTable): Promise<Matching> =>
    match(source, table, await theirEntries(target, table, mapping))
  const matchings = {
    Category: await matchOf('Category'),
    Topic: await matchOf('Topic'),
    AdminUser: await matchOf('AdminUser'),
  }
  const faults = Object.values(matchings).flatMap((each) => each.faults)
  if (faults.length > 0)
    throw refusal(
      'These are in use, and Articles must have each of them once, under the same slug or email:',
      faults,
    )
  for (const note of Object.values(matchings).flatMap((each) => each.notes)) say(note)

  await sealAgain(source.db, target.db, matchings.AdminUser.ids, secrets)
  await fillOwnTables(source)
  for (const table of sharedTables) await replaceIds(source.db, source.tables, table, matchings[table].ids)
  await writeState(source.db, 'adoption', JSON.stringify(mapping))
  const isOurs = ({ name }: { name: string }): boolean => !sharedTables.some((table) => table === name)
  return { ...source, tables: source.tables.filter(isOurs) }
}
