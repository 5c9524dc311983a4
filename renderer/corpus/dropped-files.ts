import { isHidden } from '../../common/hidden-files.ts'

export interface Dropped {
  /** Its path inside the drop, with slashes. */
  name: string
  file: File
}

/**
 * Every file of a drop, folders included, and the names of what is hidden in them.
 * Call it during the event: the browser empties the drop afterwards.
 */
export async function droppedFiles(drop: DataTransfer): Promise<{ files: Dropped[]; hidden: string[] }> {
  const hidden: string[] = []
  const found = [...drop.items].map(async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()]
    if (entry?.isDirectory) return filesUnder(entry, hidden)
    return file ? [{ name: file.name, file }] : []
  })
  return { files: (await Promise.all(found)).flat(), hidden }
}

const nameOf = (entry: FileSystemEntry) => entry.fullPath.slice(1)

async function filesUnder(entry: FileSystemEntry, hidden: string[]): Promise<Dropped[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    )
    return [{ name: nameOf(entry), file }]
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader()
  const files: Dropped[][] = []
  for (;;) {
    // A reader hands over a hundred entries at a time.
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    )
    if (batch.length === 0) return files.flat()
    for (const child of batch) {
      if (isHidden(child.name)) hidden.push(nameOf(child))
      else files.push(await filesUnder(child, hidden))
    }
  }
}
