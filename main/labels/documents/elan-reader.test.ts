import { describe, expect, it } from 'vitest'
import { read, tier, tiersOf } from '../test-support.ts'

const value = (text: string) => `<ANNOTATION_VALUE>${text}</ANNOTATION_VALUE>`
const aligned = (id: string, from: string, to: string, text = id) =>
  `<ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="${id}" TIME_SLOT_REF1="${from}" TIME_SLOT_REF2="${to}">${value(text)}</ALIGNABLE_ANNOTATION></ANNOTATION>`
const reference = (id: string, parent: string, previous?: string) =>
  `<ANNOTATION><REF_ANNOTATION ANNOTATION_ID="${id}" ANNOTATION_REF="${parent}"${previous ? ` PREVIOUS_ANNOTATION="${previous}"` : ''}>${value(id)}</REF_ANNOTATION></ANNOTATION>`
const elanTier = (name: string, parent: string, ...annotations: string[]) =>
  `<TIER TIER_ID="${name}"${parent && ` PARENT_REF="${parent}"`}>\n${annotations.join('\n')}</TIER>`
const elan = (...parts: string[]) => `<?xml version="1.0" encoding="UTF-8"?>
<ANNOTATION_DOCUMENT><TIME_ORDER>
<TIME_SLOT TIME_SLOT_ID="start" TIME_VALUE="1000"/><TIME_SLOT TIME_SLOT_ID="end" TIME_VALUE="2000"/>
<TIME_SLOT TIME_SLOT_ID="x"/><TIME_SLOT TIME_SLOT_ID="y"/></TIME_ORDER>
${parts.join('\n')}</ANNOTATION_DOCUMENT>`
const whole = (text = 'u') => elanTier('u', '', aligned('u', 'start', 'end', text))

describe('reading ELAN', () => {
  it('undoes escapes', () => {
    expect(tiersOf(elan(whole('&lt;a&gt; &#x1100;&#x1161;<![CDATA[ &]]>')))).toEqual([
      tier('u', [1, 2, '<a> 가 &']),
    ])
  })

  it('shares a parent out among its references, in the order of their chain', () => {
    const text = elan(
      elanTier('pos', 'w', reference('noun', 'b')),
      elanTier('w', 'u', reference('b', 'u', 'a'), reference('a', 'u')),
      whole(),
    )
    expect(tiersOf(text).slice(0, 2)).toEqual([
      tier('pos', [1.5, 2, 'noun']),
      tier('w', [1, 1.5, 'a'], [1.5, 2, 'b']),
    ])
  })

  it("spaces slots without times evenly, the parent's first", () => {
    const phones = elanTier(
      'p',
      'w',
      aligned('k', 'start', 'y'),
      aligned('a', 'y', 'x'),
      aligned('i', 'x', 'end'),
    )
    const { entries, notes } = read(
      elan(phones, elanTier('w', '', aligned('ka', 'start', 'x'), aligned('yi', 'x', 'end'))),
    )
    expect(entries[0]!.tiers[0]).toEqual(tier('p', [1, 1.25, 'k'], [1.25, 1.5, 'a'], [1.5, 2, 'i']))
    expect(notes).toHaveLength(2)
  })

  it("adds the recording's offset", () => {
    const header =
      '<HEADER><MEDIA_DESCRIPTOR MIME_TYPE="video/mp4" TIME_ORIGIN="9"/><MEDIA_DESCRIPTOR MIME_TYPE="audio/x-wav" TIME_ORIGIN="500"/></HEADER>'
    expect(tiersOf(elan(header, whole()))).toEqual([tier('u', [1.5, 2.5, 'u'])])
  })

  it('leaves out links that run in a circle, and says so', () => {
    const slots = elanTier(
      's',
      'r',
      aligned('c', 'start', 'x'),
      aligned('d', 'x', 'y'),
      aligned('e', 'y', 'x'),
    )
    const { entries, notes } = read(
      elan(whole(), elanTier('r', 's', reference('a', 'b'), reference('b', 'a')), slots),
    )
    expect(entries[0]!.tiers).toEqual([tier('u', [1, 2, 'u']), tier('r'), tier('s')])
    expect(notes).toEqual([expect.stringMatching(/left out \(5 in all\)/)])
  })

  it.each(['"text"', 'SYSTEM "other.txt"'])('does not expand an entity declared as %s', (declared) => {
    const text = elan(whole('&e;')).replace('?>', `?><!DOCTYPE d [<!ENTITY e ${declared}>]>`)
    expect(() => read(text)).toThrow(/^Line 6: .*entity/)
  })

  it.each([
    [elan(whole()).slice(0, -30), /^Line 6: the XML is damaged or cut off/],
    [elan(elanTier('u', '', aligned('u', 'start', 'lost'))), /^Line 6: there is no time slot "lost"/],
    [elan(elanTier('u', '', aligned('u', 'end', 'start'))), /^Line 6: .* before its start/],
    [elan('<HEADER TIME_UNITS="PAL-frames"/>'), /"PAL-frames", not milliseconds/],
    [elan('<a>'.repeat(100)), /XML is damaged/],
    [elan(), /no annotations/],
  ])('refuses broken file %#', (text, message) => {
    expect(() => read(text)).toThrow(message)
  })
})
