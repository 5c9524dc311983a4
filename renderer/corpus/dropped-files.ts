import { isHidden } from '../../common/hidden-files.ts'

export interface Dropped {
  /** Its path inside the drop, with slashes. */
  name: string
  /** Absent for a hidden file or folder, which is reported but not read. */
  file?: File
}

/** Every file of a drop, folders included. Call it during the event: the browser empties the drop afterwards. */
export async function droppedFiles(drop: DataTransfer): Promise<Dropped[]> {
  const found = [...drop.items].map(async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()]
    if (entry?.isDirectory) return filesUnder(entry)
    return file ? [{ name: file.name, file }] : []
  })
  return (await Promise.all(found)).flat()
}

const nameOf = (entry: FileSystemEntry) => entry.fullPath.slice(1)

async function filesUnder(entry: FileSystemEntry): Promise<Dropped[]> {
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
    for (const child of batch)
      files.push(isHidden(child.name) ? [{ name: nameOf(child) }] : await filesUnder(child))
  }
}
