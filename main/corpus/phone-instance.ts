import { PHONE_TIER, type Span } from '../../common/annotation.ts'
import type { PhoneInstance } from '../../common/api/phones.ts'
import { UserError } from '../../common/errors.ts'
import { segmentsOf } from '../../common/segments.ts'
import { samplesToMs } from '../../common/time.ts'
import { typicalDurationsMs } from './phone-inventory.ts'
import type { Project } from './project.ts'
import { loadUtterance } from './utterances.ts'

const UTTERANCES_TRIED = 20

function utterancesWith(project: Project, label: string): { id: number }[] {
  const indexed = project.all<{ id: number }>(
    `SELECT DISTINCT utterance_id AS id FROM diphones WHERE left_phone = ? LIMIT ${UTTERANCES_TRIED}`,
    label,
  )
  if (indexed.length > 0) return indexed
  // A phone that only ever ends a recording starts no diphone.
  return project.all(
    `SELECT utterance_id AS id FROM tiers WHERE position = ${PHONE_TIER} AND instr(items, ?) LIMIT 1`,
    `"label":${JSON.stringify(label)}`,
  )
}

/** A phone with this label, of about its typical length. */
export function typicalInstance(project: Project, label: string): PhoneInstance {
  const typicalMs = typicalDurationsMs(project).get(label)
  if (typicalMs === undefined) throw new UserError(`No phone of the corpus is labelled “${label}”.`)
  const instances = utterancesWith(project, label).flatMap(({ id }) => {
    const { annotation } = loadUtterance(project, id)
    const oddity = ({ startSample, endSample }: Span) =>
      Math.abs(Math.log(samplesToMs(endSample - startSample, annotation.sampleRate) / typicalMs))
    return segmentsOf(annotation)
      .filter(({ symbol }) => symbol === label)
      .map((phone) => ({ ...phone, utteranceId: id, oddity: oddity(phone) }))
  })
  const { utteranceId, startSample, endSample } = instances.reduce((a, b) => (b.oddity < a.oddity ? b : a))
  return { utteranceId, startSample, endSample }
}
