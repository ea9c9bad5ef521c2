// The login ends at the first `@` after which only a host, a port, a path and `?name=value` options follow.
const parts =
  /^([a-z]+:\/\/)(?:(.*?)@)??((?:\[[^\]]+\]|[^\s/?#@:]+)(?::\d+)?(?:\/[^?#@]*)?(?:\?[\w.]+=.*)?)$/i

/** Text that is valid percent-encoding is taken as encoded. In any other text, `%` is a plain character. */
function escaped(text: string): string {
  try {
    return encodeURIComponent(decodeURIComponent(text))
  } catch {
    return encodeURIComponent(text)
  }
}

/** Escapes `/ ? # @ %` in the user and password of a server's URL, so that they can be pasted as they are. */
export function withEscapedLogin(url: string): string {
  const [, scheme, login, server] = parts.exec(url) ?? []
  if (!login) return url
  const [user = '', ...password] = login.split(':')
  return `${scheme}${escaped(user)}${password.length > 0 ? `:${escaped(password.join(':'))}` : ''}@${server}`
}
