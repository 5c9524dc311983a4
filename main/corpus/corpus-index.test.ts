import fc from 'fast-check'
import { expect, test } from 'vitest'
import { UserError } from '../../common/errors.ts'
import { annotationOf, edited } from '../../common/test-support.ts'
import { LEAST_SPARED_PHONES, stretchToRedo } from './changed-stretch.ts'
import { editUtterance, undo } from './history.ts'
import { addLabels } from './labels-only.ts'
import { workbench } from './test-support.ts'
import { loadUtterance } from './utterances.ts'

const FILLER = Array(LEAST_SPARED_PHONES).fill('o:40').join(' ')
const label = fc.constantFrom('a', 'n', 'i', 'g', 's', 'u', 'sil', 'sp', '')

/** An edit near the first, the middle or the last label, where the random phones are. */
const edit = fc.record({
  type: fc.constantFrom('move', 'insert', 'delete', 'relabel', 'setBreak', 'placeMark', 'choose', 'undo'),
  tier: fc.constantFrom(0, 0, 0, 1),
  share: fc.constantFrom(0, 0.5, 1),
  offset: fc.integer({ min: -12, max: 12 }),
  shift: fc.integer({ min: -30, max: 30 }),
  label,
  level: fc.constantFrom(0, 3, null),
})

function aimed({ share, offset, shift, ...edit }, { tiers }) {
  const { items } = tiers[['setBreak', 'placeMark', 'choose'].includes(edit.type) ? 0 : edit.tier]
  const index = Math.min(items.length - 1, Math.abs(Math.round(share * items.length) + offset))
  return { ...edit, index, sample: Math.abs(items[index].sample + shift), mark: 'midSample', chosen: true }
}

const indexOf = (project) => [
  ...['phones', 'breaks', 'diphones'].map((table) => project.all(`SELECT * FROM ${table} ORDER BY 1, 2`)),
  project.all('SELECT phone_count FROM utterances'),
]

/** Runs `work` and takes it all back. */
function tried(project, work) {
  project.run('BEGIN')
  try {
    return work()
  } finally {
    project.run('ROLLBACK')
  }
}

test('after any edits to a long recording, the index is the one that would be built afresh', () => {
  const [{ project }, { project: fresh }] = [workbench(), workbench()]
  const phones = fc
    .array(label, { minLength: 20, maxLength: 30 })
    .map((labels) => labels.map((name) => `${name}:50`).join(' '))
  const wordLabels = fc.array(fc.constantFrom('', '', '나', '가'), {
    minLength: 1,
    maxLength: 100,
    size: 'max',
  })
  const property = fc.property(
    phones,
    wordLabels,
    fc.array(edit, { minLength: 6, maxLength: 15 }),
    (some, words, edits) => {
      const start = annotationOf(
        [some, FILLER, some, FILLER, some].join(' '),
        words.map((word) => `${word}:270`).join(' '),
      )
      tried(project, () => {
        const id = addLabels(project, 'long', start)
        for (const step of edits) {
          const { revision, annotation } = loadUtterance(project, id)
          try {
            if (step.type === 'undo') undo(project)
            else editUtterance(project, id, revision, aimed(step, annotation))
          } catch (error) {
            if (!(error instanceof UserError)) throw error
          }
        }
        tried(fresh, () => {
          addLabels(fresh, 'long', loadUtterance(project, id).annotation)
          expect(JSON.stringify(indexOf(project))).toBe(JSON.stringify(indexOf(fresh)))
        })
      })
    },
  )
  fc.assert(property, { seed: 3, numRuns: 60 })
})

test('an edit to a long recording redoes a few phones each side, and an import all of it', () => {
  const long = annotationOf(`${FILLER} ${FILLER}`)
  const { startSample, endSample } = stretchToRedo(
    long,
    edited(long, { type: 'move', tier: 0, index: 300, sample: 12_010 }),
  )
  expect(startSample).toBeGreaterThanOrEqual(12_000 - 15 * 40)
  expect(endSample).toBeLessThanOrEqual(12_000 + 15 * 40)
  expect(stretchToRedo(long, structuredClone(long))).toBeUndefined()
})
