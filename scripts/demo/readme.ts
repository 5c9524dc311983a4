export interface ErrorRow {
  stem: string
  word: string
  seconds: number
  fault: string
}

export function demoReadme(sentenceCount: number, errors: ErrorRow[]): string {
  const rows = errors.map(
    ({ stem, word, seconds, fault }) => `| ${stem} | ${word} | ${seconds.toFixed(3)} | ${fault} |`,
  )
  return `# The demo corpus

${sentenceCount} Korean sentences, written for Madi. **All of it is synthetic**: no person spoke or labelled it. It shows how
the studio works, and says nothing of its accuracy on real speech.

| File | Holds |
|---|---|
| \`demo_NNN.flac\` | 16 kHz, 16-bit. Channel 1 is speech by espeak-ng, channel 2 a simulated laryngograph (Lx), contact upwards |
| \`demo_NNN.TextGrid\` | \`phones\` in kr1 symbols, with \`_\` for a pause, and \`words\` in Hangul |
| \`transcripts.txt\` | \`stem\\|sentence\` rows |

Pauses inside sentences are short (60–130 ms), medium (220–340 ms) or long (520–750 ms).

## Errors to find

These were put into the labels on purpose. The time is where the boundary, or the phone's start, truly is.

| Utterance | Word | Time (s) | Error |
|---|---|---|---|
${rows.join('\n')}

## How it is made

\`npm run make-demo\` writes this folder, this page included, from \`scripts/demo/\`. It needs libespeak-ng (1.51 was
used) and sox. It is seeded: the same versions make the same files.

- Each sentence is given with its standard pronunciation. That becomes kr1 phones, and espeak-ng speaks those phones,
  one phrase at a time.
- Times come from espeak-ng's phoneme events. A stop takes in its closure. The starts of coda ㄹ, and of vowels after
  nasals and ㄹㄹ, are reported late, and are set back by rule.
- Coda stops are silenced, since Korean does not release them. The boundary between one and a following stop lies in
  silence, 45 ms after the vowel.
- The Lx channel has a model contact cycle at each glottal pulse found in the speech, and is flat elsewhere. Both
  channels have a faint noise floor.
`
}
