// For tests and measurements: every kind of write that a window sends.
import fc from 'fast-check'
import { anyEdit } from '../../common/any-edit.ts'
import type { Input, Route } from '../../common/api/inputs.ts'
import { PHONE_CLASSES } from '../../common/phone-set.ts'
import type { InstanceRef } from '../diphones/choose-instance.ts'
import type { Project } from '../corpus/project.ts'
import { utteranceExtent } from '../corpus/utterances.ts'
import { previewReplacement } from '../search/replace.ts'

export type Write = { [R in Route]: { route: R; input: Input<R> } }[Route]

/** A write that is aimed once the project is known, as some name a revision or a preview. */
export type Aim = (project: Project) => Write

const fixed = (route: Route, input: fc.Arbitrary<object> = fc.constant({})): fc.Arbitrary<Aim> =>
  input.map((input) => () => ({ route, input }) as Write)

function chooseDiphone(nth: number): Aim {
  return (project) => {
    const all = project.all<InstanceRef & { left: string; right: string }>(
      `SELECT left_phone AS "left", right_phone AS "right", utterance_id AS utteranceId, boundary_sample AS boundarySample
       FROM diphones ORDER BY utterance_id, boundary_sample`,
    )
    const { left, right, ...instance } = all[nth % all.length]!
    return { route: 'diphones/choose', input: { left, right, instance } }
  }
}

function replaceEverywhere([from, to]: [string, string]): Aim {
  return (project) => {
    const replacement: Input<'search/preview'> = { scope: { kind: 'labels', tier: 0, labels: [from] }, to }
    const { fingerprint } = previewReplacement(project, replacement)
    return { route: 'search/replace', input: { ...replacement, fingerprint } }
  }
}

export function anyWrite(utterances: number, maxIndex: number, maxSample: number): fc.Arbitrary<Aim> {
  const id = fc.integer({ min: 1, max: utterances })
  const symbol = fc.constantFrom('a', 'n', 'i', 'm')
  const spelling = fc.constantFrom('아', 'A')
  const samples = fc.array(fc.nat(maxSample), { maxLength: 2 })
  const edits = fc.tuple(id, anyEdit(maxIndex, maxSample)).map(([id, edit]): Aim => (project) => ({
    route: 'utterances/edit',
    input: { id, edit, revision: utteranceExtent(project, id).revision },
  }))
  const thresholdsMs = fc.option(
    fc.tuple(fc.integer({ min: 1, max: 200 }), fc.integer({ min: 201, max: 900 })),
  )
  const setClass = fc.record({
    type: fc.constant('setClass'),
    symbol,
    phoneClass: fc.constantFrom(...PHONE_CLASSES),
  })
  return fc.oneof(
    { weight: 12, arbitrary: edits },
    { weight: 4, arbitrary: fixed('history/undo') },
    { weight: 3, arbitrary: fixed('history/redo') },
    { weight: 2, arbitrary: fc.tuple(symbol, symbol).map(replaceEverywhere) },
    fc.nat().map(chooseDiphone),
    fixed('utterances/remark', fc.record({ id, note: fc.constantFrom('', '기침', 'too quiet') })),
    fixed('utterances/remark', fc.record({ id, text: fc.constantFrom('', '나무', '나비') })),
    fixed('utterances/remark', fc.record({ id, isFlagged: fc.boolean() })),
    fixed('glottis/correct', fc.record({ id, remove: samples, add: samples })),
    fixed('breaks/set-thresholds', fc.record({ thresholdsMs })),
    fixed(
      'lexicon/save',
      fc
        .record({ spelling, pronunciations: fc.tuple(symbol) })
        .map((entry) => ({ ...entry, replaced: entry.spelling })),
    ),
    fixed('lexicon/delete', fc.record({ spelling })),
    fixed('phones/edit', fc.record({ edit: setClass })),
    fixed('phones/start-from', fc.record({ name: fc.constantFrom(null, 'kr1', 'etri') })),
  )
}
