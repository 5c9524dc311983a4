import { basename, dirname } from 'node:path'
import type { Offer } from './fit-offer.ts'

const TIER_FOLDER = /^(?:(words?|wrd)|phone(?:me)?s?|phn)$/i

const folderOf = ({ file }: Offer) => basename(dirname(file))

/**
 * Where one recording's labels lie in several folders, `words/a.txt` holds its words and `phones/a.txt` its phones.
 * Alone, such a folder may as well hold the labels of recordings of single words.
 */
export function nameTiersByFolder(offers: Offer[]): Offer[] {
  const folders = new Set(offers.filter(({ tiers }) => tiers.length > 0).map(folderOf))
  if (folders.size < 2) return offers
  return offers.map((offer) => {
    const [tier, ...others] = offer.tiers
    const match = TIER_FOLDER.exec(folderOf(offer))
    // These formats do not name their tier, so the name that it has is the reader's guess.
    const isGuessed = /^(audacity|xlabel|htk|timit|lab-.*)$/.test(offer.format)
    if (!match || !isGuessed || tier?.kind !== 'interval' || others.length > 0) return offer
    return { ...offer, tiers: [{ ...tier, name: match[1] ? 'words' : 'phones' }] }
  })
}
