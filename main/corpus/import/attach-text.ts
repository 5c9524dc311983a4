// What a file can say of an utterance without times: its text, and its phones in order.
import { isPause } from '../../../common/phone-set.ts'
import type { Project } from '../project.ts'
import { storeImportedText } from '../transcripts.ts'
import { storeUntimedPhones } from '../untimed-phones.ts'
import { storeText, utteranceRow } from '../utterances.ts'
import { advantageOf, bestText } from './choose-text.ts'
import { NAMED_TWICE, type Offer } from './fit-offer.ts'
import type { Ledger } from './ledger.ts'

const usedInstead = (what: string, used: Offer, { file }: Offer, advantage?: string) =>
  used.file === file
    ? NAMED_TWICE
    : `The ${what} in ${used.file} was used instead${advantage ? `, as ${advantage}` : ''}. To use this, import this file on its own.`

/** The text is taken from the first `rivalCount` offers, which have the same claim to the recording. */
export function attachText(
  project: Project,
  id: number,
  offers: Offer[],
  rivalCount: number,
  ledger: Ledger,
): void {
  const used = bestText(offers.slice(0, rivalCount))
  if (!storeImportedText(project, id, used.text!))
    ledger.warn('Its transcript was corrected in the studio, and the correction is kept.', used)
  for (const [index, offer] of offers.entries()) {
    const advantage = index < rivalCount ? advantageOf(used, offer) : undefined
    if (offer.text === used.text) ledger.use(offer.file, 'transcript')
    else ledger.skip(offer.file, usedInstead('text', used, offer, advantage), offer.stem)
  }
}

/** Phones wait for their times. Words become the text of an utterance that has none. */
export function attachUntimed(project: Project, id: number, offers: Offer[], ledger: Ledger): void {
  let phonesFrom: Offer | undefined
  for (const offer of offers) {
    const words = offer.untimed!.find(({ name }) => name === 'words')
    const phones = offer.untimed!.find((tier) => tier !== words)
    const text = words?.labels.filter((label) => !isPause(label)).join(' ')
    const row = utteranceRow(project, id)
    if (text && !row.text) storeText(project, id, text)

    if (phones && !phonesFrom) {
      storeUntimedPhones(project, id, phones.labels)
      phonesFrom = offer
      ledger.use(offer.file, 'labels')
      const fate =
        row.phones > 0
          ? 'kept beside the timed ones'
          : 'kept in order, and aligning the corpus will time them'
      ledger.warn(`Its labels have no times. They are ${fate}.`, offer)
    } else if (phones) ledger.skip(offer.file, usedInstead('list of phones', phonesFrom!, offer), offer.stem)
    else if (!row.text || row.text === text) ledger.use(offer.file, 'transcript')
    else
      ledger.skip(offer.file, 'It has words without times, and the utterance has a text already.', offer.stem)
  }
}
