import type { AccountTables } from './accounts.ts'
import type { TaxonomyTables } from './taxonomy.ts'

type Account = AccountTables['AdminUser']

interface TermNames {
  Id: string
  NameEn: string | null
  NameAr: string | null
  NameFr: string | null
}

/**
 * `Category`, `Topic` and `AdminUser` may belong to Articles, with columns that we do not know.
 * So every query reads them through these views, which have the same shape in both arrangements.
 */
export interface AdoptionTables {
  FounderFileCategoryView: TaxonomyTables['Category']
  FounderFileTopicView: TaxonomyTables['Topic']
  FounderFileAccountView: Account
  /** Everyone in an adopted `AdminUser`, with or without an account here. It exists only after `adopt`. */
  FounderFilePersonView: { Id: string; Email: string | null; Name: string | null; IsActive: number }

  /** The names that an adopted row lacks. */
  FounderFileCategoryName: TermNames
  FounderFileTopicName: TermNames
  /** What lets someone in an adopted `AdminUser` in. `Name` shows while their own row has none. */
  FounderFileAccount: Omit<Account, 'Email'>
}
