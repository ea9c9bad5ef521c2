import { Request } from 'tedious'

/**
 * SQL Server keeps the plan of a statement that it has seen. Babelfish parses and plans it every time, which takes
 * ten times as long as running it. This `execSql` makes up for that: it prepares a statement at its second use.
 */
export function withPlanCache(connection, execSql = connection.execSql) {
  const seen = new Map()
  const send = (request) => execSql.call(connection, request)

  function execute(request, handle) {
    const values = Object.fromEntries(request.parameters.map(({ name, value }) => [name, value]))
    connection.execute(Object.assign(request, { handle }), values)
  }

  return (request) => {
    const { sqlTextOrProcedure: text, parameters } = request
    // A long text's declared length follows its value.
    const hasLongText = parameters.some(({ type, length }) => type.name === 'NVarChar' && !length)
    if (hasLongText || !/^(select|insert|update|delete|with) /.test(text)) return send(request)
    const key = text + parameters.map(({ type }) => type.name)
    if (seen.get(key)) return execute(request, seen.get(key))
    if (!seen.has(key)) {
      seen.set(key, null)
      return send(request)
    }
    const preparing = Object.assign(new Request(text, () => {}), { parameters })
    preparing.on('error', () => send(request))
    preparing.on('prepared', () => {
      seen.set(key, preparing.handle)
      execute(request, preparing.handle)
    })
    connection.prepare(preparing)
  }
}
