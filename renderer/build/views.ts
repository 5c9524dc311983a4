import { ref } from 'vue'
import { useStudio } from '../app/studio.ts'

/** `BuildWorkspace.vue` has a row for each. */
export type BuildView = 'voice' | 'mbrola' | 'prune' | 'distortion' | 'triphone'

export const buildView = ref<BuildView>('voice')

export function showInBuild(view: BuildView): void {
  buildView.value = view
  useStudio().workspace = 'Build'
}
