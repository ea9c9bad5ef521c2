export type CommentTables = Record<never, never>
