import type { Lang } from '../../domain/lang.ts'
import type { Source } from '../../domain/search/sources.ts'

export interface SearchTables {
  /** One row. `Stamp` counts the index's changes, and `Rules` is the version of the rules that made it. */
  FounderFileSearchState: { Id: number; Stamp: number; Rules: number }
  /** The vocabulary: each word under itself, under its stems, and without its Arabic prefixes. */
  FounderFileSearchForm: { Source: Source; Form: string; Word: string }
  FounderFileSearchWord: {
    Source: Source
    Word: string
    /** A sum of `places`. */
    Places: number
    /** Files with neighbouring numbers share a block, and are read as one row. */
    Block: number
    FileNumber: number
    /** In a PDF, such as `4,12`. */
    Pages: string | null
  }
  /** Which PDF a file's words came from. `PdfId` is null while they are being replaced. */
  FounderFileSearchPdf: { FileNumber: number; Lang: Lang; PdfId: string | null; Rules: number }
}
