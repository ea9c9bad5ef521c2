const uvu = new URL('./uvu.js', import.meta.url).href
const warmConnections = new URL('./warm-connections.js', import.meta.url).href

/** A module hook that puts the runner's two wrappers in place of what they wrap. */
export function resolve(specifier, context, next) {
  const parent = context.parentURL ?? ''
  if (specifier === 'uvu' && parent !== uvu) return next(uvu, context)
  if (specifier === './connection.ts' && parent.endsWith('/mssql/dialect.ts'))
    return next(warmConnections, context)
  return next(specifier, context)
}
