interface Term {
  Id: string
  Slug: string
  NameEn: string
  NameAr: string
  NameFr: string
}

export interface TaxonomyTables {
  Category: Term
  Topic: Term
}
