import type { Fields } from '../../domain/files/fields.ts'
import { rewind, toFields } from '../../domain/files/fields.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import type { Db } from '../database.ts'
import { changesSince } from './audit.ts'

/** The file's content as an earlier revision had it. */
export async function fieldsAt(db: Db, file: FounderFile, revision: number): Promise<Fields> {
  return rewind(toFields(file), await changesSince(db, file.id, revision))
}
