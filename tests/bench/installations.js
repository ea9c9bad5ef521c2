import { execFileSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { openApp } from '../../src/cli/open-app.ts'
import { readSettings } from '../../src/cli/settings.ts'
import { createOutbox } from '../../src/jobs/all.ts'
import { sha256 } from '../../src/services/hashing.ts'
import { packagePath } from '../../src/services/package-root.ts'
import { install } from '../support/installation.js'
import { indexSamples } from '../support/search.js'
import { isQuick, keptFolder } from './options.js'
import { command } from './processes.js'

export const sizes = {
  empty: { files: 0, leads: 0 },
  small: isQuick ? { files: 12, leads: 500 } : { files: 200, leads: 100_000 },
  large: isQuick ? { files: 24, leads: 5000 } : { files: 2000, leads: 1_000_000 },
}

export const superAdmin = 'admin@example.com'

const home = keptFolder ? resolve(keptFolder) : mkdtempSync(join(tmpdir(), 'founder-files-'))
const remove = (folder) => rmSync(folder, { recursive: true, force: true })
if (!keptFolder) process.once('exit', () => remove(home))

export async function withOpenApp(env, work) {
  const { app, close } = await openApp(readSettings({ ...env, LOG_LEVEL: 'error' }))
  return work(app).finally(close)
}

/** Fills the installation that `env` names, and does the work that a server would else catch up on while measured. */
export async function seed(env, { files, leads }) {
  await install(env, files > 0 && ['--files', String(files), '--leads', String(leads)])
  const account = ['--email', superAdmin, '--name', 'Test Admin', '--role', 'super-admin']
  await command(['user', 'add', ...account, '--password-stdin'], env, 'a long passphrase for measuring')
  await withOpenApp(env, async (app) => {
    // The searches are in English, so only the English PDFs are read.
    if (files > 0) await indexSamples(app, ['en'])
    await createOutbox(app, { drawsPages: false }).runDue()
  })
}

export async function withFolder(work) {
  mkdirSync(home, { recursive: true })
  const folder = mkdtempSync(join(home, 'in-use-'))
  try {
    return await work(folder)
  } finally {
    remove(folder)
  }
}

/** A kept installation is used only by the migrations and the samples that made it. */
function seedingHash() {
  const files = ['migrations', 'src/samples'].flatMap((folder) =>
    readdirSync(packagePath(folder))
      .filter((name) => name.endsWith('.ts'))
      .map((name) => readFileSync(packagePath(folder, name))),
  )
  return sha256(Buffer.concat(files)).slice(0, 8)
}

/** The folder of a seeded installation, which is made only once. No server runs on it. */
async function original(size) {
  const name = `${sizes[size].files}-files-${sizes[size].leads}-leads-${seedingHash()}`
  const folder = join(home, name)
  if (existsSync(folder)) return folder
  console.error(`Seeding ${name}`)
  await withFolder(async (DATA_DIR) => {
    await seed({ DATA_DIR }, sizes[size])
    renameSync(DATA_DIR, folder)
  })
  return folder
}

export async function seedAll() {
  for (const size of Object.keys(sizes)) await original(size)
}

/** Runs `work(env)` on a copy of the `empty`, `small` or `large` installation. */
export async function withCopy(size, work) {
  const from = await original(size)
  return withFolder((DATA_DIR) => {
    for (const name of readdirSync(from)) {
      // Blobs never change, so hard links will do.
      if (name === 'blobs') execFileSync('cp', ['-al', join(from, name), DATA_DIR])
      else cpSync(join(from, name), join(DATA_DIR, name), { recursive: true })
    }
    // Or the product's first commit would wait while the copy is written to disk.
    if (!isQuick) execFileSync('sync', ['--file-system', DATA_DIR])
    return work({ DATA_DIR })
  })
}
