// Global types that tie a view to its callers. `Views` is filled by the files that type-views.ts writes.

/** What each view needs, by its path below `views`. */
// biome-ignore lint/suspicious/noEmptyInterface: each view adds its own entry
interface Views {}

/** The names of the views below a folder, without that folder. */
type ViewIn<Folder extends string, Name = keyof Views> = Name extends `${Folder}/${infer Short}`
  ? Short
  : never

/** What a view needs. For a name that may be one of several, it is what all of them need. */
type ViewData<Name> = ViewTaking<Name> extends (data: infer All) => void ? All : never

type ViewTaking<Name> = Name extends unknown
  ? (data: Name extends keyof Views ? Views[Name] : { noSuchView: Name }) => void
  : never

/** What a view still needs beside `Given`. What is given with a wrong type must be given again. */
type ViewRest<Name, Given, Data = ViewData<Name>> = Omit<Data, keyof Given> &
  Required<Pick<Data, ViewMisfits<Data, Given>>> &
  ViewGivenAgain<Data, Given>

type ViewMisfits<Data, Given, Key = keyof Data & keyof Given> = Key extends keyof Data & keyof Given
  ? Given[Key] extends Data[Key]
    ? never
    : Key
  : never

// Without this a view that needs nothing more would take `{}`, which lets any property through.
type ViewGivenAgain<Data, Given> = Partial<Pick<Data, keyof Data & keyof Given>>

/** `include` and `layout`, which hand on the `it` of their own view below what they are given. */
type ViewInclude<It> = <Name extends keyof Views, Key extends keyof Views[Name] = never>(
  path: `/${Name}`,
  data: Pick<Views[Name], Key> & ViewRest<Name, It>,
) => string

/** `null`, `undefined`, an object, and the `false` of `condition && text` would all print as words. */
type ViewPrint = <Value>(value: [Value] extends [boolean] ? Value : string | number) => void
