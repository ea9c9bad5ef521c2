import { parseArgs } from 'node:util'
import { checks, dataChecks } from '../checks.ts'
import { CommandError, counted } from '../command.ts'
import { openApp } from '../open-app.ts'
import { readSettings } from '../settings.ts'

function print(verdict: string, name: string, text: string): void {
  const label = `${verdict.padEnd(6)}${name.padEnd(10)}`
  console.log(label + text.replaceAll('\n', `\n${' '.repeat(label.length)}`))
}

export async function run(args: string[]): Promise<void> {
  parseArgs({ args })
  const { app, connection, close } = await openApp(readSettings(process.env))
  connection.dialect.stopWaiting?.()
  const failed: string[] = []
  for (const [name, check] of Object.entries({ ...checks, ...dataChecks })) {
    if (name in dataChecks && failed.includes('database')) continue
    try {
      const finding = await check(app, connection)
      if (typeof finding === 'string') print('ok', name, finding)
      else if (finding) print('warn', name, finding.warning)
    } catch (error) {
      failed.push(name)
      print('FAIL', name, (error as Error).message)
    }
  }
  await close()
  if (failed.length > 0) throw new CommandError(`${counted(failed.length, 'check')} failed.`)
}
