import { parseArgs } from 'node:util'
import { checks, dataChecks } from '../checks.ts'
import { CommandError, counted } from '../command.ts'
import { NoInstallation } from '../installation.ts'
import { openForCommand } from '../open-app.ts'
import { peekSettings } from '../settings.ts'

function print(verdict: string, name: string, text: string): void {
  const label = `${verdict.padEnd(6)}${name.padEnd(10)}`
  console.log(label + text.replaceAll('\n', `\n${' '.repeat(label.length)}`))
}

export async function run(args: string[]): Promise<void> {
  parseArgs({ args })
  const { app, connection, close } = await openForCommand(peekSettings(process.env))
  connection.dialect.stopWaiting?.()
  const failed: string[] = []
  const skipped: string[] = []
  for (const [name, check] of Object.entries({ ...checks, ...dataChecks })) {
    if (skipped.includes(name)) continue
    try {
      const finding = await check(app, connection)
      if (typeof finding === 'string') print('ok', name, finding)
      else if (finding) print('warn', name, finding.warning)
    } catch (error) {
      failed.push(name)
      if (name === 'database') skipped.push('blobs', ...Object.keys(dataChecks))
      // These would make folders.
      if (error instanceof NoInstallation) skipped.push('storage', ...(app.settings.smtpUrl ? [] : ['mail']))
      print('FAIL', name, (error as Error).message)
    }
  }
  await close()
  if (failed.length > 0) throw new CommandError(`${counted(failed.length, 'check')} failed.`)
}
