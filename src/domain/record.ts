/** An object with a value for each key, in the order of `keys`. */
export function recordOf<Key extends string, Value>(
  keys: readonly Key[],
  make: (key: Key) => Value,
): Record<Key, Value> {
  const record = {} as Record<Key, Value>
  for (const key of keys) record[key] = make(key)
  return record
}
