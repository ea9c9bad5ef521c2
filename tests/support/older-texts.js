/** Gives a file English texts as an earlier release stored them, with entities that cleaning would decode. */
export async function storeOlderTexts({ db, given }, file) {
  await db
    .updateTable('FounderFileLang')
    .set({
      Subtitle: 'R&amp;D budgets: a founder&rsquo;s guide to spending',
      FullDescription: `${file.langs.en.fullDescription}\nWrite &lt;b&gt; for bold.`,
    })
    .where('FounderFileId', '=', file.id)
    .where('Lang', '=', 'en')
    .execute()
  return given.reloaded(file)
}
