// A guess at an English word's sounds from its letters. Vowels come out as Hangul vowels, and consonants as letters:
// C is ch, S is sh, N is ng, and ' marks a short vowel, after which a stop closes the syllable.

const VOWEL = '[aeiouy]'
const CONSONANT = '[b-df-hj-np-tv-xz]'
/** The e of "make", which lengthens the vowel before it. */
const SILENT_E = '(?=(?:[b-df-hj-np-tvz]|th)(?:e[sd]?|ing|ely|ement)$|[bcdfgpt]le$)'
const HAS_EARLIER_VOWEL = `(?<=${VOWEL}.*)`

/** The first that matches at a place wins. */
const RULES: [letters: string, sounds: string][] = [
  ['ation', 'ㅔㅣSㅓn'],
  ['(?:ti|ssi|ci)on', 'Sㅓn'],
  [`(?<=${VOWEL})sion`, 'jㅓn'],
  ['sion', 'Sㅓn'],
  ['[ct]ial', 'Sㅓl'],
  ['ture', 'Cㅓ'],
  [`${HAS_EARLIER_VOWEL}ous$`, 'ㅓs'],
  [`${HAS_EARLIER_VOWEL}age$`, 'ㅣj'],
  [`${HAS_EARLIER_VOWEL}ive$`, 'ㅣb'],
  [`${HAS_EARLIER_VOWEL}al$`, 'ㅓl'],
  [`${HAS_EARLIER_VOWEL}(?<!i)[ao]n(?=ce$|t$)`, 'ㅓn'],
  [`${HAS_EARLIER_VOWEL}ment$`, 'mㅓnt'],
  [`${HAS_EARLIER_VOWEL}or(?=s?$)`, 'ㅓ'],
  [`(?<=${CONSONANT})(?<!l)le(?=s?$)`, 'ㅡl'],
  [`${HAS_EARLIER_VOWEL}(?<=[dtsv])[eo]n$`, 'ㅡn'],
  ['eigh', 'ㅔㅣ'],
  ['igh', 'ㅏㅣ'],
  ['[ao]ugh', 'ㅗ'],
  ['i(?=[nl]d$|gn$)', 'ㅏㅣ'],
  ['(?:air|are$)', 'ㅔㅓ'],
  [`(?:ear|eer)(?!${VOWEL})|ere$`, 'ㅣㅓ'],
  ['ire$', 'ㅏㅣㅓ'],
  ['(?:ore$|oor|our)', 'ㅗㅓ'],
  [`(?<=w)or(?=${CONSONANT})`, 'ㅓ'],
  [`(?<=w)ar(?!${VOWEL})`, 'ㅓ'],
  ['ar(?![aeiouyr])', 'ㅏ'],
  ['or(?![aeiouyr])', 'ㅗ'],
  ['[eiu]r(?![aeiouyr])', 'ㅓ'],
  ['a(?=ll$|lk)', 'ㅗ'],
  ['e[ea]|ey$', 'ㅣ'],
  [`ie(?=${CONSONANT})|${HAS_EARLIER_VOWEL}ie$`, 'ㅣ'],
  ['[ae][iy]', 'ㅔㅣ'],
  ['oo(?=k)', "ㅜ'"],
  ['oo|ue$|ui', 'ㅜ'],
  ['o[iy]', 'ㅗㅣ'],
  ['ou|ow(?=n|er)', 'ㅏㅜ'],
  ['oa|ow|a[uw]', 'ㅗ'],
  ['e[uw]', 'yㅜ'],
  [`a${SILENT_E}`, 'ㅔㅣ'],
  [`[iy]${SILENT_E}`, 'ㅏㅣ'],
  [`(?<![lrj])u(?:${SILENT_E}|(?=${CONSONANT}${VOWEL}))`, 'yㅜ'],
  [`u(?=${CONSONANT}?${VOWEL}|$)`, 'ㅜ'],
  [`o${SILENT_E}`, 'ㅗ'],
  [`e${SILENT_E}`, 'ㅣ'],
  [
    `${HAS_EARLIER_VOWEL}(?<![scxzgh])e(?=s$)|${HAS_EARLIER_VOWEL}(?<![td])e(?=d$)|${HAS_EARLIER_VOWEL}e$`,
    '',
  ],
  [`a(?=(?!x)${CONSONANT}?${VOWEL}|$)|(?<=[io])a`, 'ㅏ'],
  ['a', "ㅐ'"],
  ['e', "ㅔ'"],
  ['i', "ㅣ'"],
  ['o', "ㅗ'"],
  ['u', "ㅓ'"],
  ['y(?=[aeiou])', 'y'],
  [`(?<!${VOWEL}.*)y(?=(?:th|${CONSONANT})${VOWEL})`, 'ㅏㅣ'],
  [`(?<!${VOWEL}.*)y$`, 'ㅏㅣ'],
  ['y', 'ㅣ'],
  ['^kn|gn$', 'n'],
  ['^wr', 'r'],
  ['^ps', 's'],
  ['mb$', 'm'],
  ['lm$', 'lㅡm'],
  ['(?<=[^aeioukgh])w', "'w"],
  ['wh', 'w'],
  ['sch', 'sk'],
  ['ch(?=[rln])', 'k'],
  ['t?ch', 'C'],
  ['sh', 'S'],
  ['th|sc(?=[eiy])|c(?=[eiy])|ss', 's'],
  ['ph|ff?', 'f'],
  ['gh', 'g'],
  ['qu', 'kw'],
  ['ck|cc(?![ei])|[cq]', 'k'],
  ['^x', 'z'],
  ['x', 'ks'],
  ['dg|(?<!g)g(?=[ey]|i[nacos])', 'j'],
  ['n(?=g[aeiourl])(?!ge$)|n(?=[kx]|c[^eiyh])|ng(?!e$)', 'N'],
  [`h(?!${VOWEL})`, ''],
]

const MATCHERS = RULES.map(([letters, sounds]) => ({ letters: new RegExp(letters, 'y'), sounds }))

/** Takes lower-case letters. */
export function englishSounds(word: string): string {
  let sounds = ''
  for (let at = 0; at < word.length;) {
    const rule = MATCHERS.find(({ letters }) => ((letters.lastIndex = at), letters.test(word)))
    sounds += rule?.sounds ?? (word[at] === word[at + 1] ? '' : word[at])
    at = rule?.letters.lastIndex ?? at + 1
  }
  return sounds
}
