import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import * as v from 'valibot'
import { connect } from '../../db/connect.ts'
import { withAccountKey } from '../../services/blobs/azure-account.ts'
import type { Settings } from '../../services/settings.ts'
import { CommandError } from '../command.ts'
import { environmentSchema } from '../environment.ts'
import { openStorage, type Storage } from '../move/copy-blobs.ts'
import { moveInstallation } from '../move/move.ts'
import { readSettings } from '../settings.ts'
import { secretFileName } from '../stored-secret.ts'

const options = {
  database: { type: 'string' },
  storage: { type: 'string' },
  'skip-damaged': { type: 'boolean' },
  yes: { type: 'boolean' },
} as const

const { entries } = environmentSchema
const hasSecretSetting = (): boolean => Boolean(process.env.APP_SECRET?.trim())

/** No message quotes the value, which holds a password or a key. */
function checked<T>(name: string, schema: v.GenericSchema<string | undefined, T>, value?: string): T {
  const result = v.safeParse(schema, value?.trim())
  if (!result.success) throw new CommandError(`${name} ${result.issues[0].message}.`)
  return result.output
}

/** Where there is no secret, `readSettings` would write a new one into the source. */
function sourceSettings(): Settings {
  const withStandIn = readSettings({ ...process.env, APP_SECRET: 'not the secret of any installation' })
  const hasSecret = hasSecretSetting() || existsSync(join(withStandIn.dataDir, secretFileName))
  return hasSecret ? readSettings(process.env) : withStandIn
}

function storageAt(given: string, container: string, settings: Settings): Storage {
  if (settings.azure) {
    throw new CommandError(
      'The settings say that the blobs are in Azure already. Leave out --storage, or unset the Azure settings until the move is done.',
    )
  }
  const connectionString = checked('--storage', entries.AZURE_STORAGE_CONNECTION_STRING, given) ?? ''
  try {
    return openStorage(withAccountKey(connectionString, container), settings.serviceTimeoutMs)
  } catch {
    throw new CommandError(
      '--storage is not a connection string. Copy it whole from the account’s access keys.',
    )
  }
}

function secretAdvice({ dataDir }: Settings): string {
  const file = join(dataDir, secretFileName)
  return !hasSecretSetting() && existsSync(file) ? `the text in ${file}` : 'the value that the old server had'
}

function sayNextSteps(settings: Settings, container: string | null): void {
  const lines = [
    [
      'APP_SECRET',
      `${secretAdvice(settings)}. With any other, emailed links and authenticators stop working`,
    ],
    ['DATABASE_URL', 'what you gave as --database'],
    ...(container
      ? [
          ['AZURE_STORAGE_CONNECTION_STRING', 'what you gave as --storage'],
          ['AZURE_STORAGE_CONTAINER', container],
        ]
      : []),
    ...(container || settings.azure
      ? []
      : [['DATA_DIR', `${settings.dataDir}, which still holds the blobs`]]),
    ['PUBLIC_URL', 'the address that emails already sent link to, or one that it redirects to'],
  ]
  console.log('\nAfter the move, start the new server with the old one’s settings, and these:')
  for (const [name = '', value] of lines) console.log(`  ${name.padEnd(32)} ${value}`)
  console.log(
    'Then run doctor. Do not start the old server again: both would send the emails that are waiting.',
  )
}

export async function run(args: string[]): Promise<void> {
  // The parser's own message would quote a stray word, which may be a part of a password.
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  if (positionals.length > 0)
    throw new CommandError('Give the addresses after --database and --storage, each in quotes.')
  if (!values.database)
    throw new CommandError('Give --database, with the address of the SQL Server database.')
  const databaseUrl = checked('--database', entries.DATABASE_URL, values.database) ?? ''
  const settings = sourceSettings()
  if (settings.databaseUrl)
    throw new CommandError(
      'DATABASE_URL is set. A move starts from SQLite, so unset it until the move is done.',
    )
  const containerName = process.env.AZURE_STORAGE_CONTAINER || undefined
  const container = checked('AZURE_STORAGE_CONTAINER', entries.AZURE_STORAGE_CONTAINER, containerName)
  const storage = values.storage === undefined ? null : storageAt(values.storage, container, settings)

  const target = await connect({ ...settings, databaseUrl })
  try {
    const [isDryRun, skipsDamaged] = [!values.yes, Boolean(values['skip-damaged'])]
    await moveInstallation({ settings, target, storage, isDryRun, skipsDamaged, say: console.log })
  } finally {
    await target.db.destroy()
  }
  sayNextSteps(settings, storage && container)
}
