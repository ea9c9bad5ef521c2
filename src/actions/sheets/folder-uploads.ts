import { access, constants, readdir, realpath, stat } from 'node:fs/promises'
import { isAbsolute, join, relative, sep } from 'node:path'
import type { Admin } from '../../domain/accounts/admin.ts'
import { type Slot, slotField, slots } from '../../domain/files/file.ts'
import { Refusal } from '../../domain/refusal.ts'
import { nearPaths } from '../../domain/sheets/near-paths.ts'
import { innerPath, pathFinder } from '../../domain/sheets/paths.ts'
import type { Sheet, SheetProblem } from '../../domain/sheets/sheet.ts'
import { excerpt, sheetProblem } from '../../i18n/sheets/problems.ts'
import type { App } from '../app.ts'
import { inspectUpload } from '../uploads/inspect.ts'
import { storeUpload } from '../uploads/store-upload.ts'
import { checkKey, type FoundUpload, type UploadSource } from './row-uploads.ts'

const deepestSearched = 3

/** It follows no link, and skips hidden folders and those that it may not read. */
async function pathsUnder(root: string, folder = '', depth = 0): Promise<string[]> {
  const paths: string[][] = []
  for (const entry of await readdir(join(root, folder), { withFileTypes: true }).catch(() => [])) {
    if (!entry.isDirectory()) paths.push([folder + entry.name])
    else if (depth < deepestSearched && !entry.name.startsWith('.'))
      paths.push(await pathsUnder(root, `${folder}${entry.name}/`, depth + 1))
  }
  return paths.flat()
}

/** For each path that was not found, the file in the folder that may have been meant. */
export async function nearPathsIn(
  folder: string,
  { rows }: Sheet,
  problems: SheetProblem[],
): Promise<Map<string, string>> {
  const absent = problems.flatMap((each) => each.absent ?? [])
  if (absent.length === 0) return new Map()
  const named = rows.flatMap(({ cells }) =>
    slots.flatMap((slot) => innerPath(cells[slotField(slot)] ?? '') ?? []),
  )
  return nearPaths(absent, await pathsUnder(folder), named)
}

async function isReadableFile(file: string): Promise<boolean> {
  const checked = access(file, constants.R_OK).then(() => stat(file))
  return checked.then((facts) => facts.isFile()).catch(() => false)
}

/** The PDFs and images in the sheet's folder. A link is followed only to another place inside it. */
export async function folderUploads(app: App, actor: Admin, folder: string): Promise<UploadSource> {
  const root = await realpath(folder)
  const real = (path: string): Promise<string | null> => realpath(join(root, path)).catch(() => null)
  const checked = new Map<string, Promise<FoundUpload | null>>()
  let search: ReturnType<typeof pathFinder> | undefined

  async function locate(path: string): Promise<string | null> {
    const exact = await real(path)
    if (exact) return exact
    search ??= pathFinder(await pathsUnder(root))
    const [only, ...others] = search(path)
    if (others.length === 0) return only ? real(only) : null
    const choices = excerpt([only, ...others].join(', '))
    throw new Refusal([sheetProblem(null, 'AMBIGUOUS_VALUE', (t) => t.ambiguous(excerpt(path), choices))])
  }

  async function check(path: string, slot: Slot): Promise<FoundUpload | null> {
    const localFile = await locate(path)
    if (!localFile) return null
    const way = relative(root, localFile)
    if (way.split(sep)[0] === '..' || isAbsolute(way))
      throw new Refusal([sheetProblem(null, 'OUTSIDE_FOLDER', (t) => t.linksOut)])
    if (!(await isReadableFile(localFile))) return null
    return {
      facts: await inspectUpload(slot, localFile),
      store: (file, into) => storeUpload(app, actor, file.id, into, { localFile }, file.revision),
    }
  }

  return {
    kind: 'folder',
    find(path, slot) {
      const found = checked.get(checkKey(path, slot)) ?? check(path, slot)
      checked.set(checkKey(path, slot), found)
      return found
    },
  }
}
