import { blankAnnotation, type Annotation, type Item } from './annotation.ts'
import type { Edit } from './api/edit.ts'
import { planEdit } from './edits.ts'
import { applyPatch } from './patch.ts'
import { msToSamples } from './time.ts'

/** Reads "sil:100 a:80" as labels with their lengths in ms. */
export function timedLabels(text: string): { label: string; startMs: number; endMs: number }[] {
  let endMs = 0
  return text.split(' ').map((field) => {
    const [label = '', ms] = field.split(':')
    return { label, startMs: endMs, endMs: (endMs += Number(ms)) }
  })
}

/** At the default rate a sample is a millisecond. */
export function annotationOf(phones: string, words?: string, sampleRate = 1000): Annotation {
  const itemsOf = (text: string): Item[] =>
    timedLabels(text).map(({ label, startMs }) => ({ sample: msToSamples(startMs, sampleRate), label }))
  const annotation = blankAnnotation(sampleRate, msToSamples(timedLabels(phones).at(-1)!.endMs, sampleRate))
  annotation.tiers[0]!.items = itemsOf(phones)
  if (words) annotation.tiers[1]!.items = itemsOf(words)
  return annotation
}

export function edited(annotation: Annotation, ...edits: Edit[]): Annotation {
  return edits.reduce((current, edit) => applyPatch(current, planEdit(current, edit, 'tester')), annotation)
}
