import { createHash, type Hash } from 'node:crypto'
import type { ReplacedLabel, Replacement, ReplacePreview, SearchOutputs } from '../../common/api/search.ts'
import { StaleError } from '../../common/errors.ts'
import { counted, sum } from '../../common/numbers.ts'
import { isKnownLabel } from '../../common/phone-set.ts'
import { commitStep, type Change } from '../corpus/history.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import { currentAuthor, type Project } from '../corpus/project.ts'
import { planRelabels } from './plan-relabels.ts'
import { isOnPhoneTier, labelsToReplace, type Labels } from './replace-scope.ts'

const MOST_EXAMPLES = 200
const CONTEXT_LABELS = 3

const newLabel = ({ to }: Replacement) => to.trim().normalize('NFC')

const startFingerprint = (replacement: Replacement) =>
  createHash('sha256').update(JSON.stringify(newLabel(replacement)))

function addToFingerprint(hash: Hash, { utterance, tier, indices }: Labels): void {
  hash.update(JSON.stringify([utterance.id, utterance.revision, tier, indices]))
}

function exampleOf({ utterance: { stem, annotation }, tier }: Labels, index: number): ReplacedLabel {
  const { items } = annotation.tiers[tier]!
  const labels = (from: number, below: number) =>
    items.slice(Math.max(0, from), below).map(({ label }) => label)
  return {
    stem,
    seconds: items[index]!.sample / annotation.sampleRate,
    before: labels(index - CONTEXT_LABELS, index),
    label: items[index]!.label,
    after: labels(index + 1, index + 1 + CONTEXT_LABELS),
  }
}

export function previewReplacement(project: Project, replacement: Replacement): ReplacePreview {
  return project.transaction(() => {
    const hash = startFingerprint(replacement)
    const [counts, ids] = [new Map<string, number>(), new Set<number>()]
    const examples: ReplacedLabel[] = []
    for (const labels of labelsToReplace(project, replacement)) {
      addToFingerprint(hash, labels)
      ids.add(labels.utterance.id)
      for (const index of labels.indices) {
        const { label } = labels.utterance.annotation.tiers[labels.tier]!.items[index]!
        counts.set(label, (counts.get(label) ?? 0) + 1)
        if (examples.length < MOST_EXAMPLES) examples.push(exampleOf(labels, index))
      }
    }
    return {
      label: newLabel(replacement),
      count: sum(counts.values()),
      utterances: ids.size,
      tally: [...counts].map(([label, count]) => ({ label, count })).sort((a, b) => b.count - a.count),
      examples,
      isUnknown:
        isOnPhoneTier(replacement.scope) && !isKnownLabel(phoneSetOf(project), newLabel(replacement)),
      fingerprint: hash.digest('hex'),
    }
  })
}

/** Makes the changes of a preview as one step, or none if they are no longer the ones that it showed. */
export function replaceLabels(
  project: Project,
  replacement: Replacement,
  fingerprint: string,
): SearchOutputs['search/replace'] {
  return project.transaction(() => {
    const [hash, author, label] = [startFingerprint(replacement), currentAuthor(), newLabel(replacement)]
    const changes: Extract<Change, { kind: 'utterance' }>[] = []
    let count = 0
    for (const labels of labelsToReplace(project, replacement)) {
      const { utterance, tier, indices } = labels
      addToFingerprint(hash, labels)
      count += indices.length
      changes.push({
        kind: 'utterance',
        id: utterance.id,
        patch: planRelabels(utterance.annotation, tier, indices, label, author),
      })
    }
    if (hash.digest('hex') !== fingerprint) {
      throw new StaleError(
        'The labels have changed since the preview, so nothing was replaced. Look at the new preview.',
      )
    }
    commitStep(project, `replace ${counted(count, 'label')} with "${label}"`, changes)
    return { count, utterances: new Set(changes.map(({ id }) => id)).size }
  })
}
