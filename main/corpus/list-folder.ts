import { readdir, stat } from 'node:fs/promises'
import { homedir } from 'node:os'
import { dirname, join, resolve, sep } from 'node:path'
import type { FolderListing } from '../../common/api/outputs.ts'
import { isHidden } from '../../common/hidden-files.ts'
import { isProject } from './project.ts'

const byName = new Intl.Collator('en', { numeric: true })

/** A folder's contents, for the picker that the studio shows in a browser. */
export async function listFolder(given: string): Promise<FolderListing> {
  const folder = resolve(given.replace(/^~(?=$|[/\\])/, () => homedir()))
  const entries: FolderListing['entries'] = []
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (isHidden(entry.name)) continue
    const path = join(folder, entry.name)
    const target = entry.isSymbolicLink() ? await stat(path).catch(() => entry) : entry
    const kind = !target.isDirectory() ? 'file' : isProject(path) ? 'project' : 'folder'
    entries.push({ name: entry.name.normalize('NFC'), path, kind })
  }
  entries.sort(
    (a, b) => Number(a.kind === 'file') - Number(b.kind === 'file') || byName.compare(a.name, b.name),
  )
  return { folder, parent: dirname(folder) === folder ? null : dirname(folder), separator: sep, entries }
}
