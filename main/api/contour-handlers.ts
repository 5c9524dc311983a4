import { FORMANT_CEILING_HZ, type CONTOUR_INPUTS, type ContourOutputs } from '../../common/api/contours.ts'
import { locateExcerpt } from '../contours/locate-excerpt.ts'
import { measureFormants, measureIntensity } from '../contours/measure-contours.ts'
import { inWorker } from '../jobs/pool.ts'
import type { HandlersOf } from './context.ts'

export const CONTOUR_HANDLERS: HandlersOf<typeof CONTOUR_INPUTS, ContourOutputs> = {
  'contours/intensity': async ({ id, ...span }, { project }) =>
    inWorker(measureIntensity, await locateExcerpt(project, id, span)),
  'contours/formants': async ({ id, ceilingHz = FORMANT_CEILING_HZ.default, ...span }, { project }) =>
    inWorker(measureFormants, { ...(await locateExcerpt(project, id, span)), ceilingHz }),
}
