import { parseArgs } from 'node:util'
import { checks } from '../checks.ts'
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
  let failures = 0
  for (const [name, check] of Object.entries(checks)) {
    try {
      const finding = await check(app, connection)
      if (typeof finding === 'string') print('ok', name, finding)
      else if (finding) print('warn', name, finding.warning)
    } catch (error) {
      failures++
      print('FAIL', name, (error as Error).message)
    }
  }
  await close()
  if (failures > 0) throw new CommandError(`${counted(failures, 'check')} failed.`)
}
