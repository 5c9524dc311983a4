/** Where the quote that closes a text stands, or -1. Praat and spreadsheets write a quote inside it twice. */
export function closingQuoteFrom(text: string, start: number): number {
  let close = text.indexOf('"', start)
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2)
  return close
}
