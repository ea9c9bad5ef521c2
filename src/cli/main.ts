#!/usr/bin/env node
import { readFileSync } from 'node:fs'
import { SchemaError } from '../db/errors.ts'
import { roles } from '../domain/accounts/admin.ts'
import { Refusal } from '../domain/refusal.ts'
import { problemMessage } from '../i18n/problems/word.ts'
import { Unavailable } from '../services/failures.ts'
import { packagePath } from '../services/package-root.ts'
import { type Command, CommandError } from './command.ts'
import { nearMisses } from './near-misses.ts'

type Entry = [usage: string, summary: string, load: () => Promise<{ run: Command }>]

// Each command loads only what it needs.
const commands: Record<string, Entry> = {
  serve: ['', 'Migrate, then serve', () => import('./commands/serve.ts')],
  user: [
    'add --email E --name N --role R --password-stdin',
    `Add an account. The roles are ${roles.join(', ')}`,
    () => import('./commands/user.ts'),
  ],
  'sign-in-link': [
    'EMAIL [--unlink]',
    'Print a one-time link for someone who is locked out',
    () => import('./commands/sign-in-link.ts'),
  ],
  seed: [
    '[--files N] [--leads N]',
    'Add sample content to an installation with no files',
    () => import('./commands/seed.ts'),
  ],
  import: [
    'SHEET --as EMAIL [--yes]',
    'Create and change files from an XLSX or CSV sheet',
    () => import('./commands/import.ts'),
  ],
  export: [
    'FOLDER',
    'Write the files as a sheet, with their PDFs and covers',
    () => import('./commands/export.ts'),
  ],
  migrate: ['[--sql]', 'Update the schema, or print it as T-SQL', () => import('./commands/migrate.ts')],
  adopt: [
    '[--map Table.ours=Theirs ...] [--yes | --sql]',
    'Use the Category, Topic and AdminUser tables of Articles',
    () => import('./commands/adopt.ts'),
  ],
  doctor: ['', 'Check the settings, database, storage, disk and mail', () => import('./commands/doctor.ts')],
  backup: ['PATH', 'Copy an embedded installation', () => import('./commands/backup.ts')],
  restore: [
    'PATH [--replace] [--ledger FOLDER]',
    'Bring a backup back',
    () => import('./commands/restore.ts'),
  ],
  move: [
    '--database URL [--storage CONNECTION_STRING] [--skip-damaged] [--yes]',
    'Copy an embedded installation to SQL Server and Azure Blob',
    () => import('./commands/move.ts'),
  ],
  'hard-delete': [
    'SLUG --as SUPER_ADMIN_EMAIL [--yes]',
    'Remove a long-archived file for good',
    () => import('./commands/hard-delete.ts'),
  ],
  'erase-lead': [
    'EMAIL --as SUPER_ADMIN_EMAIL [--yes]',
    'Remove an address everywhere',
    () => import('./commands/erase-lead.ts'),
  ],
  'purge-leads': [
    '--as SUPER_ADMIN_EMAIL [--yes]',
    'Remove leads older than seven years',
    () => import('./commands/purge-leads.ts'),
  ],
  version: ['', 'Print the version', async () => ({ run: printVersion })],
}

async function printVersion(): Promise<void> {
  console.log(JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version)
}

function help(names: string[]): string {
  const lines = Object.entries(commands)
    .filter(([name]) => names.includes(name))
    .map(([name, [usage, summary]]) => `  ${`founder-files ${name} ${usage}`.trim()}\n      ${summary}`)
  return ['Usage:', ...lines].join('\n')
}

function explain(error: unknown, name: string): unknown {
  if (error instanceof Refusal)
    return error.problems.map((problem) => problemMessage('en', problem)).join('\n')
  if (error instanceof CommandError || error instanceof SchemaError || error instanceof Unavailable)
    return error.message
  const { code, message } = error as NodeJS.ErrnoException
  return code?.startsWith?.('ERR_PARSE_ARGS') ? `${message}\n\n${help([name])}` : error
}

function warnOfNearMisses(): void {
  for (const line of nearMisses(process.env)) console.warn(line)
}

async function main([name = 'help', ...args]: string[]): Promise<void> {
  const entry = Object.hasOwn(commands, name) ? commands[name] : undefined
  if (['help', '--help', '-h'].includes(name)) return console.log(help(Object.keys(commands)))
  if (['--version', '-v'].includes(name)) return printVersion()
  if (entry && (args.includes('--help') || args.includes('-h'))) return console.log(help([name]))
  // These two name near misses in their own formats. When they fail, a near miss may be why.
  const namesThemItself = name === 'serve' || name === 'doctor'
  if (!namesThemItself) warnOfNearMisses()
  try {
    if (!entry) throw new CommandError(`There is no command "${name}".\n\n${help(Object.keys(commands))}`)
    await (await entry[2]()).run(args)
  } catch (error) {
    if (namesThemItself) warnOfNearMisses()
    console.error(explain(error, name))
    process.exitCode = 1
  }
}

await main(process.argv.slice(2))
