import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, posix, sep } from 'node:path'
import { Eta } from 'eta'

export const typedFolder = '.views'

// With `debug`, each tag knows its line.
const eta = new Eta({ debug: true })

const headerTag = /^\/\*(.*\btype It\b.*)\*\/$/s
const escapeHatch = /\b(any|object|unknown)\b(?!['"]|\??:)|@ts-/

/** Ends each line with the place that it came from, for `placeInView`. */
function marked(code: string, name: string, firstLine: number): string[] {
  return code.split('\n').map((line, index) => `${line} // views/${name}.eta:${firstLine + index}`)
}

/** Gives each `include` and `layout` its path from the top of `views`, and its data if it has none. */
function withWholePaths(code: string, name: string): string {
  return code.replace(
    /\b(include|layout)\((\s*)(['"])(.*?)\3(\s*\))?/g,
    (_, call, space, _quote, path, end) => {
      return `${call}(${space}'${posix.resolve('/', name, '..', path)}'${end ? `, {}${end}` : ''}`
    },
  )
}

/** A view as a TypeScript function: its header, then its code, with each printed value passed to `$print`. */
function typedView(name: string, source: string): string {
  // tsc would accept TypeScript in a tag, but a view runs as JavaScript.
  eta.compile(source)
  const [first, ...rest] = eta.parse(source)
  const header = typeof first === 'object' ? headerTag.exec(first.val)?.[1] : undefined
  if (!header) throw new Error('A view starts with a header that holds `type It`. See docs/development.md.')
  const hatch = escapeHatch.exec(header.replace(/\/\/.*/g, ''))
  if (hatch) throw new Error(`\`${hatch[0]}\` in a header turns the check off. Name the real type.`)

  const lines = source.split('\n')
  const body = rest.flatMap((tag) => {
    if (typeof tag === 'string') return ';'
    const line = tag.lineNo ?? 1
    const skipped = lines.slice(line - 1).findIndex((text) => text.includes(tag.val.split('\n')[0] ?? ''))
    const code = withWholePaths(tag.val, name)
    return marked(tag.t === 'e' ? code : `;$print(${code});`, name, line + Math.max(skipped, 0))
  })
  const toRoot = '../'.repeat(name.split('/').length)
  const frame = [
    `declare global { interface Views { '${name}': It } }`,
    'declare const $print: ViewPrint',
    'declare const include: ViewInclude<It>',
    "declare const layout: ViewInclude<Omit<It, 'body'> & { body: string }>",
    'export function view(it: It): void {',
  ]
  return [
    ...marked(header.replace(/(?<=['"])src\//g, `${toRoot}src/`), name, 1),
    ...frame.flatMap((line) => marked(line, name, 1)),
    ...body,
    '}\n',
  ].join('\n')
}

function namesIn(folder: string, extension: string): string[] {
  return (existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [])
    .filter((path) => path.endsWith(extension))
    .map((path) => path.slice(0, -extension.length).replaceAll(sep, '/'))
}

/** Writes each view of `views` to `.views` as TypeScript. Returns a message for each that it cannot read. */
export function typeViews(): string[] {
  const names = namesIn('views', '.eta')
  const pathOf = (name: string): string => join(typedFolder, `${name}.ts`)
  for (const name of namesIn(typedFolder, '.ts')) if (!names.includes(name)) rmSync(pathOf(name))
  return names.flatMap((name) => {
    try {
      const code = typedView(name, readFileSync(join('views', `${name}.eta`), 'utf8'))
      mkdirSync(dirname(pathOf(name)), { recursive: true })
      writeFileSync(pathOf(name), code)
      return []
    } catch (error) {
      // Eta goes on to quote all the code that it made.
      const message = (error as Error).message.split(/\n=+\n/)[0]?.replace('\n\n', ': ')
      return `views/${name}.eta:${/at line (\d+)/.exec(message ?? '')?.[1] ?? 1}: error: ${message}`
    }
  })
}

/** The view and line that a line of a typed view came from. */
export function placeInView(typedPath: string, line: number): string {
  const upToLine = readFileSync(typedPath, 'utf8').split('\n').slice(0, line).join('\n')
  return upToLine.match(/views\/\S+\.eta:\d+$/gm)?.at(-1) ?? typedPath
}
