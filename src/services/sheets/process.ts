import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { stat } from 'node:fs/promises'
import { constants, getPriority, setPriority } from 'node:os'
import { createInterface } from 'node:readline'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { type Sheet, sheetLimits, unreadSheet, type Worksheet } from '../../domain/sheets/sheet.ts'
import { minute } from '../../domain/time.ts'
import { Unavailable } from '../failures.ts'
import { inTurnUpTo } from '../in-turn.ts'
import { pacer } from '../pace.ts'
import { packagePath } from '../package-root.ts'
import { Unreadable } from './unreadable.ts'

const takeTurn = inTurnUpTo(16, 'Too many sheets are waiting.')

/** Sheets are parsed in another process, which holds up no page, has none of our secrets, and can be killed. */
function start(args: string[], heapMb: number) {
  const flags = ['--disallow-code-generation-from-strings', `--max-old-space-size=${heapMb}`]
  const child = spawn(process.execPath, [...flags, packagePath('dist', 'sheet-worker.js'), ...args], {
    env: {},
    stdio: ['pipe', 'pipe', 'ignore'],
    timeout: 2 * minute,
    killSignal: 'SIGKILL',
  })
  if (child.pid) setPriority(child.pid, Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL))
  return child
}

async function receiveSheet(lines: AsyncIterable<string>): Promise<Sheet> {
  const [sheet, pace] = [unreadSheet(), pacer()]
  for await (const line of lines) {
    // The last line of a killed process may be cut short.
    const part = await Promise.resolve(line)
      .then(JSON.parse)
      .catch(() => ({}))
    if ('cells' in part) sheet.rows.push(part)
    else if ('problem' in part) sheet.problems.push(part)
    else Object.assign(sheet, part)
    await pace()
  }
  return sheet
}

/** Reads a local CSV or XLSX file, whatever its name. What is wrong with it is among the sheet's `problems`. */
export async function readSheet(file: string): Promise<Sheet> {
  if ((await stat(file)).size > sheetLimits.bytes)
    return unreadSheet(new Unreadable('TOO_LARGE', (t) => t.tooLarge).found)
  return takeTurn(async () => {
    const child = start(['read', file], 384)
    const [sheet, [code]] = await Promise.all([
      receiveSheet(createInterface(child.stdout)),
      once(child, 'close'),
    ])
    if (code === 1) throw new Unavailable('The sheet reader failed.')
    return code === 0 ? sheet : unreadSheet(new Unreadable('SHEET_TOO_COMPLEX', (t) => t.tooComplex).found)
  })
}

export function writeSheet(worksheets: Worksheet[]): Promise<Buffer> {
  async function* lines(): AsyncIterable<string> {
    const pace = pacer()
    for (const line of worksheets.flatMap(({ name, rows }) => [name, ...rows])) {
      yield `${JSON.stringify(line)}\n`
      await pace()
    }
  }
  return takeTurn(async () => {
    const child = start(['write'], 1024)
    const [bytes, [code]] = await Promise.all([
      buffer(child.stdout),
      once(child, 'close'),
      pipeline(lines, child.stdin),
    ])
    if (code !== 0) throw new Unavailable('The sheet writer failed.')
    return bytes
  })
}
