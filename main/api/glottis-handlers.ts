import type { GLOTTIS_INPUTS, GlottisOutputs } from '../../common/api/glottis.ts'
import { historyOf } from '../corpus/history.ts'
import { storeCorrection } from '../glottis/corrections.ts'
import { glottalTrackOf } from '../glottis/glottal-track.ts'
import type { HandlersOf } from './context.ts'

export const GLOTTIS_HANDLERS: HandlersOf<typeof GLOTTIS_INPUTS, GlottisOutputs> = {
  'glottis/get': ({ id, ...span }, { project }) => glottalTrackOf(project, id, span),
  'glottis/correct': ({ id, ...change }, { project }) => ({
    corrections: storeCorrection(project, id, change),
    history: historyOf(project),
  }),
}
