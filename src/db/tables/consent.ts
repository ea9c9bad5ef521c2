export interface ConsentTables {
  /** Each wording that leads have seen, with the names that stood in it. A row never changes. */
  FounderFileConsentWords: { ConsentVersion: string; Marketing: string; Partners: string }
}
