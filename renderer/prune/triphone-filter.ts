import type { ListedTriphone } from '../../common/api/evaluation.ts'
import { legible } from '../app/jamo.ts'

/** A phone's own triphones come before the others whose names have the query. Case tells symbols apart. */
export function filterTriphones(triphones: ListedTriphone[], query: string): ListedTriphone[] {
  const sought = legible(query.trim())
  const found = triphones.filter(({ name }) => legible(name).includes(sought))
  const isOfPhone = ({ phone }: ListedTriphone) => Number(legible(phone) === sought)
  return found.sort((a, b) => isOfPhone(b) - isOfPhone(a))
}
