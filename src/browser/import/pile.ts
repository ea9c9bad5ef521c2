import { endsWithPath, pathFinder } from '../../domain/sheets/paths.ts'

/** Files by their paths within what was dropped. */
export type Pile = Map<string, File>

/** Hidden files, and the lock files that spreadsheet programs put beside an open sheet. */
const isClutter = (path: string): boolean => /(^|\/)(\.|~\$|__MACOSX\/)/.test(path)

async function addEntry(pile: Pile, entry: FileSystemEntry): Promise<void> {
  const path = entry.fullPath.slice(1)
  if (isClutter(path)) return
  if (entry.isFile) {
    pile.set(
      path,
      await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
    )
    return
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader()
  // It gives a hundred entries at a time.
  const next = (): Promise<FileSystemEntry[]> =>
    new Promise((resolve, reject) => reader.readEntries(resolve, reject))
  for (let entries = await next(); entries.length > 0; entries = await next())
    await Promise.allSettled(entries.map((each) => addEntry(pile, each)))
}

export function chosenFiles(files: Iterable<File>): Pile {
  const paths = [...files].map((file) => [file.webkitRelativePath || file.name, file] as const)
  return new Map(paths.filter(([path]) => !isClutter(path)))
}

export async function droppedFiles({ items, files }: DataTransfer): Promise<Pile> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? [])
  if (entries.length === 0) return chosenFiles(files)
  const pile: Pile = new Map()
  await Promise.allSettled(entries.map((entry) => addEntry(pile, entry)))
  return pile
}

/** A corrected file takes the place of its older self, also when one of them came inside its folder. */
export function addTo(pile: Pile, added: Pile): void {
  const [findOld, findNew] = [pathFinder([...pile.keys()]), pathFinder([...added.keys()])]
  for (const path of [...pile.keys()]) if (findNew(path).length > 0) pile.delete(path)
  for (const [path, file] of added) {
    const [old, other] = findOld(path)
    pile.set(old && !other && pile.has(old) ? old : path, file)
  }
}

/** The newest first. */
export function sheetsIn(pile: Pile): string[] {
  const having = (ending: RegExp): string[] => [...pile.keys()].filter((path) => ending.test(path))
  const changedAt = (path: string): number => pile.get(path)?.lastModified ?? 0
  const [sheets = []] = [/\.(xlsx|xlsm|csv|tsv)$/i, /\.(txt|xls|ods)$/i]
    .map(having)
    .filter((paths) => paths.length > 0)
  return sheets.sort((a, b) => changedAt(b) - changedAt(a))
}

/** Finds the file for each path that the sheet names. It does not guess between two. */
export function fileFinder(
  pile: Pile,
  sheetPath: string,
  named: string[],
): (path: string) => File | undefined {
  const [find, findNamed] = [pathFinder([...pile.keys()]), pathFinder([...new Set(named)])]
  const only = (paths: string[]): string | undefined => (paths.length === 1 ? paths[0] : undefined)
  // The sheet says pdfs/guide.pdf, and guide.pdf was dropped without its folder.
  const loose = (path: string): string[] =>
    find(path.replace(/.*\//, '')).filter((each) => endsWithPath(path, each) && only(findNamed(each)))
  const folder = sheetPath.replace(/[^/]*$/, '')
  return (path) => pile.get(only(find(folder + path)) ?? only(find(path)) ?? only(loose(path)) ?? '')
}
