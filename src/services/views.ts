import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { Eta } from 'eta'
import { packagePath } from './package-root.ts'

const eta = new Eta()
// Eta's own `include` merges with a spread, which takes twice as long on Node 20.
const ownInclude = 'const include = (path, data) => this.render(path, Object.assign({}, it, data))'
const views = new Map<string, (data: unknown) => string>()

/** Eta's own loader works a view's path out again on every render, so each view keeps what it includes. */
function render(name: string, data: unknown): string {
  const loaded = views.get(name)
  if (loaded) return loaded(data)
  const source = readFileSync(packagePath('views', `${name}.eta`), 'utf8')
  const template = eta.compile(`<% { ${ownInclude} %>${source}<% } %>`)
  const included = new Map<string, string>()
  const scope: Eta = Object.create(eta)
  scope.render = (path, data) => {
    const target = included.get(String(path)) ?? posix.resolve('/', name, '..', String(path)).slice(1)
    included.set(String(path), target)
    return render(target, data)
  }
  views.set(name, (data) => template.call(scope, data as object))
  return render(name, data)
}

/** Renders `views/{name}.eta`. The global type `Views` comes from their headers: see docs/development.md. */
export const renderView: <Name extends keyof Views>(name: Name, data: ViewData<Name>) => string = render

/** For a wrapper that gives many views the same things, and leaves the rest to its caller. */
export function renderWith<N extends string, Own>(name: N, own: Own, rest: ViewRest<N, Own>): string {
  return render(name, Object.assign({}, own, rest))
}
