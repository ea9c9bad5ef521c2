export type PageTables = Record<never, never>
