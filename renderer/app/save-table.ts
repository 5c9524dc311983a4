import { t } from './i18n.ts'
import { useNotices } from './notices.ts'
import { usePicker } from './picker.ts'
import { useStudio } from './studio.ts'

/** Asks where a CSV file goes, and has `write` make it. `stem` is the name that is offered. */
export async function saveTable(
  title: string,
  stem: string,
  write: (file: string) => Promise<{ file: string }>,
): Promise<void> {
  const name = `${stem.replaceAll(/[/\\:*?"<>|]/g, '-')}.csv`
  const defaultPath = useStudio().project!.exportFolder.replace(/[^/\\]+$/, () => name)
  const [file] = await usePicker().pick({ kind: 'outputFile', title, defaultPath })
  if (file) useNotices().tell(t('Wrote {file}', await write(/\.csv$/i.test(file) ? file : `${file}.csv`)))
}
