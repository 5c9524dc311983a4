// Finds the words of a transcript in a dictionary.
import { MAX_SPELLING_CHARS, withoutStress } from '../../common/lexicon.ts'
import type { Variant, WordChoices } from '../../common/pronunciation.ts'

/** The phone strings of a word, or none. */
export type Dictionary = (word: string) => string[]

/** A word that the dictionary lacks has no variants. */
type Found = WordChoices[]

const PHRASE_END = /[,.?!;:…—–。，、？！；：؟،।]|--|^-$/
/** Signs that are read aloud, such as % and &, are not among these. */
const PUNCTUATION = String.raw`(?:(?![%‰&@#§])[\p{P}\p{Cf}<>|~^\x60´])`
const EDGES = new RegExp(`^(${PUNCTUATION}*)(.*?)(${PUNCTUATION}*)$`, 'u')
/** Where two words may meet without a space, the most binding last. */
const JOINTS = [
  /(?<=[,;:!?…—–。，、？！；：]|--|\.\.\.)(?=[\p{L}+])/u,
  /(?<=[-\u2010\u2011/_])(?=[\p{L}\d+])/u,
]
const APOSTROPHE = /['’ʼ]/g

const variantsOf = (phoneStrings: string[]): Variant[] =>
  phoneStrings.map((phones) => ({
    syllables: [{ label: '', phones: phones.split(' ') }],
    linksBefore: false,
    linksAfter: false,
  }))

/** Of `l'homme` or `John's`, where the dictionary has the two halves. */
function withClitic(word: string, dictionary: Dictionary): string[] {
  for (const { index } of word.matchAll(APOSTROPHE)) {
    for (const cut of [index, index + 1]) {
      const tails = dictionary(word.slice(cut))
      const joined = dictionary(word.slice(0, cut)).flatMap((head) => tails.map((tail) => `${head} ${tail}`))
      if (joined.length > 0) return joined
    }
  }
  return []
}

/** What stands between two spaces, as one word of the dictionary if it can be. Nothing for bare punctuation. */
export function wholeWord(token: string, dictionary: Dictionary): WordChoices | undefined {
  if (token.length > 2 * MAX_SPELLING_CHARS) return { spelling: token, variants: [], endsPhrase: false }
  const [, before = '', core = '', after = ''] = EDGES.exec(token)!
  if (!core) return undefined
  const [lead, trail] = [before.slice(-1), after.slice(0, 1)]
  // A mark may belong to the word, as in [noise], 'tis and Mr. But "no." is seldom the abbreviation.
  const marked = [lead + core + trail, core + trail, lead + core].filter((form) => form !== core)
  const isBracketed = /^[[<{(]$/.test(lead)
  const forms = [...(isBracketed ? marked : []), core, ...marked, core.replace(/-/g, '')]
  const spelling = forms.find((form) => dictionary(form).length > 0)
  return {
    spelling: withoutStress(spelling && marked.includes(spelling) ? spelling : core),
    variants: variantsOf(spelling ? dictionary(spelling) : withClitic(core, dictionary)),
    endsPhrase: PHRASE_END.test(after),
  }
}

function addToken(found: Found, token: string, dictionary: Dictionary): void {
  const word = wholeWord(token, dictionary)
  const last = found.at(-1)
  if (!word) {
    if (last) last.endsPhrase ||= PHRASE_END.test(token)
    return
  }
  const joint = word.variants.length === 0 && JOINTS.find((joint) => joint.test(token))
  if (joint) for (const part of token.split(joint)) addToken(found, part, dictionary)
  else found.push(word)
}

export function lookUp(text: string, dictionary: Dictionary): Found {
  const found: Found = []
  for (const token of text.split(/\s+/)) addToken(found, token, dictionary)
  return found
}
