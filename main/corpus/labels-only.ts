import type { Annotation } from '../../common/annotation.ts'
import type { Project } from './project.ts'
import { createUtterance, loadUtterance, storeAnnotation } from './utterances.ts'

/** Stores labels that have no recording, for tests and measurements, and returns the utterance's id. */
export function addLabels(project: Project, stem: string, annotation: Annotation): number {
  const id = createUtterance(project, stem, annotation.sampleRate, annotation.sampleCount)
  storeAnnotation(project, loadUtterance(project, id), annotation)
  return id
}
