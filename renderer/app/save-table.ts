import { t } from './i18n.ts'
import { useNotices } from './notices.ts'
import { usePicker } from './picker.ts'
import { useStudio } from './studio.ts'

type Write = (file: string) => Promise<{ file: string }>

/** Asks where a file goes, and has `write` make it. `stem` is the name that is offered. */
export async function saveFile(title: string, stem: string, extension: string, write: Write): Promise<void> {
  const name = `${stem.replaceAll(/[/\\:*?"<>|]/g, '-')}.${extension}`
  const defaultPath = useStudio().project!.exportFolder.replace(/[^/\\]+$/, () => name)
  const [file] = await usePicker().pick({ kind: 'outputFile', title, defaultPath })
  if (!file) return
  const named = file.toLowerCase().endsWith(`.${extension}`) ? file : `${file}.${extension}`
  useNotices().tell(t('Wrote {file}', await write(named)))
}

export const saveTable = (title: string, stem: string, write: Write): Promise<void> =>
  saveFile(title, stem, 'csv', write)
