export type ByteRange = { start: number; end: number }

/** What a `Range` header asks for. Null means everything: a server may ignore several ranges, or a malformed one. */
export function byteRange(header: string | undefined, size: number): ByteRange | 'unsatisfiable' | null {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(header ?? '') ?? []
  if (!first && !last) return null
  if (first && last && Number(last) < Number(first)) return null
  const start = first ? Number(first) : Math.max(0, size - Number(last))
  if (start >= size) return 'unsatisfiable'
  return { start, end: first && last ? Math.min(Number(last), size - 1) : size - 1 }
}
