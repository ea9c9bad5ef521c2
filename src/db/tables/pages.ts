import type { DrawingState } from '../../domain/pages/page.ts'

export interface PageTables {
  /** How far one PDF version has been read. A version with no row is waiting. */
  FounderFilePdf: {
    /** The `Id` of its `FounderFileAsset`. */
    Id: string
    State: DrawingState
    PagesRead: number
    PagesDrawn: number
    HasText: boolean
  }
  FounderFilePdfPage: {
    PdfId: string
    Number: number
    Width: number
    Height: number
    PixelHash: string | null
    /** A blob that holds several pages. From `StartByte` it has this page's thumbnail, then its image. */
    Path: string | null
    StartByte: number
    ThumbnailBytes: number
    ImageBytes: number
    Text: string
    /** Deflated, then in base64. */
    Sketch: string | null
    /** JSON: `[text, x, y, width, height]` for each word. */
    Words: string
  }
}
