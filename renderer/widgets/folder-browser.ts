import { computed, ref, shallowRef } from 'vue'
import type { FolderListing } from '../../common/api/outputs.ts'
import type { PickRequest } from '../../common/bridge.ts'
import { messageOf } from '../../common/errors.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { latestOnly } from '../app/timing.ts'

const LAST_FOLDER = 'madi.lastFolder'

/** What the browser's folder picker does, apart from how it looks. */
export function useFolderBrowser(request: PickRequest, answer: (paths: string[]) => void) {
  const [, parent, leaf] = /^(.*[/\\])([^/\\]*)$/.exec(request.defaultPath ?? '') ?? []
  const listing = shallowRef<FolderListing>()
  const [typedPath, problem] = [ref(''), ref('')]
  const name = ref(request.kind === 'file' ? '' : (leaf ?? t('New corpus')))
  const ticked = ref<string[]>([])
  const takesMany = request.kind === 'folders' || request.kind === 'files'
  const takesOneFile = request.kind === 'file'
  const takesName = takesOneFile || ['newFolder', 'outputFolder', 'outputFile'].includes(request.kind)
  const begin = latestOnly()

  async function goTo(folder: string): Promise<boolean> {
    const [isLatest, typedBefore] = [begin(), typedPath.value]
    try {
      const found = await call('folders/list', { folder: folder || '~' })
      if (!isLatest()) return false
      listing.value = found
      if (typedPath.value === typedBefore) typedPath.value = found.folder
      problem.value = ''
      ticked.value = []
      return true
    } catch (error) {
      problem.value = messageOf(error)
      return false
    }
  }

  function finish(paths: string[]): void {
    localStorage.setItem(LAST_FOLDER, listing.value!.folder)
    answer(paths)
  }

  async function activate({ kind, path }: FolderListing['entries'][number]): Promise<void> {
    if (kind === 'project' ? request.kind === 'folder' : kind === 'file' && takesOneFile) finish([path])
    else if (kind !== 'file') await goTo(path)
    else
      ticked.value = ticked.value.includes(path)
        ? ticked.value.filter((other) => other !== path)
        : [...ticked.value, path]
  }

  async function confirm(): Promise<void> {
    // A path that was typed but not entered is still what the user means.
    if (typedPath.value !== listing.value?.folder && !(await goTo(typedPath.value))) return
    const { folder, separator } = listing.value!
    if (takesName && name.value) finish([folder.replace(/[/\\]?$/, separator) + name.value])
    else finish(ticked.value.length > 0 ? ticked.value : [folder])
  }

  const action = computed(() => {
    if (takesMany)
      return ticked.value.length > 0
        ? t('Import {count} item | Import {count} items', { count: ticked.value.length })
        : t('Import this folder')
    if (request.kind === 'folder' || takesOneFile) return t('Open')
    return t(request.kind === 'newFolder' ? 'Create' : 'Choose')
  })

  void goTo(parent ?? localStorage.getItem(LAST_FOLDER) ?? '~').then(async () => {
    if (problem.value && !listing.value) await goTo('~')
  })
  return { listing, typedPath, name, ticked, problem, takesMany, takesName, action, goTo, activate, confirm }
}
