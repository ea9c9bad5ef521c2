import { randomBytes } from 'node:crypto'
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { CommandError } from './command.ts'

export const secretFileName = 'secret.key'

const newSecret = (): string => randomBytes(32).toString('base64url')

function create(path: string): void {
  const draft = `${path}.${process.pid}`
  writeFileSync(draft, newSecret(), { mode: 0o600, flush: true })
  try {
    // A hard link never replaces a file, so processes that start together end up with the same secret.
    linkSync(draft, path)
  } catch (error) {
    if (!existsSync(path)) throw error
  } finally {
    rmSync(draft)
  }
}

/** Outside production the secret is made once and kept, so that sessions and emailed links outlive a restart. */
export function storedSecret(dataDir: string): string {
  const path = join(dataDir, secretFileName)
  try {
    mkdirSync(dataDir, { recursive: true })
    if (!existsSync(path)) create(path)
    return readFileSync(path, 'utf8').trim()
  } catch (error) {
    throw new CommandError(
      `DATA_DIR must be a folder that this user can write to: ${(error as Error).message}`,
    )
  }
}

export function storedOrTemporarySecret(dataDir: string): string {
  return existsSync(join(dataDir, secretFileName)) ? storedSecret(dataDir) : newSecret()
}
