/** SQL Server's `=` ignores case, width and trailing spaces, which would give a page endless addresses. */
export function withExactSlug<Row extends { Slug: string }>(rows: Row[], slug: string): Row | undefined {
  return rows.find((row) => row.Slug === slug)
}
