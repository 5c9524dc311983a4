/* eslint-disable no-control-regex -- these are what sound has and text has not */
const NOT_IN_BYTES = /[\0-\x08\x0e-\x19\x1b-\x1f]/
const NOT_IN_UTF16 = /[\0-\x08\x0e-\x1f\ue000-\uf8ff\ufff0-\uffff]/

/** Whether the start of a file is text in any encoding. Sound crosses zero, which gives control characters. */
export function isText(start: Buffer): boolean {
  const bytes = start.toString('latin1')
  if (!NOT_IN_BYTES.test(bytes)) return /\w/.test(bytes)
  const even = start.subarray(0, start.length & ~1)
  return [even, Buffer.from(even).swap16()]
    .map((units) => units.toString('utf16le'))
    .some((text) => !NOT_IN_UTF16.test(text) && /^\ufeff.|\n/s.test(text))
}
