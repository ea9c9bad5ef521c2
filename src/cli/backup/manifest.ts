import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import * as v from 'valibot'
import { CommandError } from '../command.ts'

export const manifestName = 'backup.json'

const schema = v.object({
  format: v.literal(1),
  createdAt: v.string(),
  /** Where the installation was, so that `restore` can look there for a newer ledger. */
  dataDir: v.optional(v.string()),
  /** The SHA-256 of each file, by its path within the data folder. */
  files: v.record(v.pipe(v.string(), v.regex(/^\w[\w.-]*(\/\w[\w.-]*)*$/)), v.string()),
})

export type Manifest = v.InferOutput<typeof schema>

/** Written last: a folder without it is a backup that did not finish. */
export function writeManifest(folder: string, manifest: Manifest): Promise<void> {
  return writeFile(join(folder, manifestName), JSON.stringify(manifest, null, 2), { flush: true })
}

export async function readManifest(folder: string): Promise<Manifest> {
  try {
    return v.parse(schema, JSON.parse(await readFile(join(folder, manifestName), 'utf8')))
  } catch {
    throw new CommandError(`${folder} is not a finished backup: it has no readable ${manifestName}.`)
  }
}
