import { SAXParser } from 'sax'
import { countNewlines, excerpt, lineError } from '../lines.ts'
import { parseTime } from '../numbers.ts'

/** ELAN's own files are five deep. */
const MAX_DEPTH = 32

export interface ElanAnnotation {
  id: string
  lineNumber: number
  value: string
  /** The start and end of an aligned annotation. */
  slots?: [string, string]
  /** What a reference annotation takes its time from, and the sibling before it. */
  parentId?: string
  previousId?: string
}

export interface ElanTier {
  name: string
  parentName?: string
  annotations: ElanAnnotation[]
}

export interface ElanDocument {
  /** A slot may have no time. */
  slotsMs: Map<string, number | undefined>
  tiers: ElanTier[]
  media: { isAudio: boolean; originMs: number }[]
}

/** sax reads no DTD and fetches nothing, and refuses any entity but XML's own five. */
export function parseElan(text: string): ElanDocument {
  const document: ElanDocument = { slotsMs: new Map(), tiers: [], media: [] }
  const parser = new SAXParser(true, { strictEntities: true, maxTagDepth: MAX_DEPTH })
  // XML allows nothing before its declaration, not even a blank line.
  const firstLine = 1 + countNewlines(text, 0, text.indexOf('<'))
  const refuse = (cause: string) =>
    lineError(firstLine + parser.line, `${cause} Save the file again from ELAN.`)
  parser.onerror = ({ message }) => {
    throw refuse(`the XML is damaged or cut off: ${excerpt(message.split('\n', 1)[0]!)}.`)
  }
  parser.onopentag = ({ name, attributes }) => {
    const lineNumber = firstLine + parser.line
    const required = (key: string) => {
      if (attributes[key] === undefined) throw refuse(`${name} has no ${key}.`)
      return attributes[key]
    }
    const timeOf = (key: string) => (attributes[key] ? parseTime(attributes[key], lineNumber) : undefined)
    const annotate = (links: Partial<ElanAnnotation>) => {
      const tier = document.tiers.at(-1)
      if (!tier) throw refuse('an annotation stands outside any tier.')
      tier.annotations.push({ id: required('ANNOTATION_ID'), lineNumber, value: '', ...links })
    }
    switch (name) {
      case 'HEADER':
        if ((attributes.TIME_UNITS ?? 'milliseconds') === 'milliseconds') break
        throw refuse(`the times are in ${excerpt(attributes.TIME_UNITS!)}, not milliseconds.`)
      case 'MEDIA_DESCRIPTOR':
        document.media.push({
          isAudio: /^audio/.test(attributes.MIME_TYPE ?? ''),
          originMs: timeOf('TIME_ORIGIN') ?? 0,
        })
        break
      case 'TIME_SLOT':
        document.slotsMs.set(required('TIME_SLOT_ID'), timeOf('TIME_VALUE'))
        break
      case 'TIER':
        document.tiers.push({ name: required('TIER_ID'), parentName: attributes.PARENT_REF, annotations: [] })
        break
      case 'ALIGNABLE_ANNOTATION':
        annotate({ slots: [required('TIME_SLOT_REF1'), required('TIME_SLOT_REF2')] })
        break
      case 'REF_ANNOTATION':
        annotate({ parentId: required('ANNOTATION_REF'), previousId: attributes.PREVIOUS_ANNOTATION })
    }
  }
  parser.ontext = parser.oncdata = (value) => {
    const annotation = document.tiers.at(-1)?.annotations.at(-1)
    if (annotation && parser.tag?.name === 'ANNOTATION_VALUE') annotation.value += value
  }
  parser.write(text.trim()).close()
  return document
}
