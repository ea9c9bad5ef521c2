// Runs tsc over the server and its views, and reports a view's errors at their line in the .eta file.
import { spawnSync } from 'node:child_process'
import { packagePath } from '../src/services/package-root.ts'
import { placeInView, typedFolder, typeViews } from './type-views.ts'

const unreadable = typeViews()
const tsc = spawnSync(
  process.execPath,
  [packagePath('node_modules/typescript/bin/tsc'), '--pretty', 'false'],
  {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
    maxBuffer: Number.POSITIVE_INFINITY,
  },
)
if (tsc.error) throw tsc.error

const errors = tsc.stdout.replace(
  /^(\S+)\((\d+),(\d+)\)/gm,
  (_, path: string, line: string, column: string) =>
    path.startsWith(`${typedFolder}/`) ? placeInView(path, Number(line)) : `${path}:${line}:${column}`,
)
process.stdout.write([...unreadable, errors].join('\n'))
process.exitCode = unreadable.length > 0 || tsc.status !== 0 ? 1 : 0
