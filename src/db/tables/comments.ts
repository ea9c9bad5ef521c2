import type { Generated } from 'kysely'
import type { Lang } from '../../domain/lang.ts'
import type { Instant } from '../../domain/time.ts'

export interface CommentTables {
  /** A thread's first comment has a field or a page, and says whether it is resolved. A reply has neither. */
  FounderFileComment: {
    Id: string
    Serial: Generated<number>
    FounderFileId: string
    ReplyToId: string | null
    FieldKey: string | null
    PdfLang: Lang | null
    PdfVersion: number | null
    Page: number | null
    AuthorId: string
    CreatedAt: Instant
    ResolvedById: string | null
    ResolvedAt: Instant | null
    Body: string
  }
  /** Someone who has yet to be emailed about a comment. */
  FounderFileCommentNotice: {
    CommentId: string
    RecipientId: string
  }
}
