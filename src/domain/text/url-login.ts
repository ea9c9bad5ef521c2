// The login ends at the first `@` after which only a host, a port, a path and `?name=value` options follow.
const parts =
  /^([a-z]+:\/\/)(?:(.*?)@)??((?:\[[^\]]+\]|[^\s/?#@:]+)(?::\d+)?(?:\/[^?#@]*)?(?:\?[\w.]+=.*)?)$/i

/** A `%` is an escape if all of them in the text are valid ones, and otherwise stands for itself. */
function escaped(text: string): string {
  try {
    return encodeURIComponent(decodeURIComponent(text))
  } catch {
    return encodeURIComponent(text)
  }
}

/** A server's URL whose user and password were pasted as they are, with `/ ? # @ %` in them escaped. */
export function withEscapedLogin(url: string): string {
  const [, scheme, login, server] = parts.exec(url) ?? []
  if (!login) return url
  const [user = '', ...password] = login.split(':')
  return `${scheme}${escaped(user)}${password.length > 0 ? `:${escaped(password.join(':'))}` : ''}@${server}`
}
