import { computed, type ComputedRef, type Ref } from 'vue'

/**
 * A value for each item of a long list. While the mapping stays the same, only items that were replaced
 * are mapped again; and if their values are as before, whatever depends on the result is left alone.
 */
export function mapped<Item, Value>(
  list: Readonly<Ref<Item[]>>,
  mapping: () => (item: Item, position: number) => Value,
): ComputedRef<Value[]> {
  const currentMap = computed(mapping)
  let last: { items: Item[]; map: unknown } | undefined
  return computed((old?: Value[]) => {
    const [items, map, before] = [list.value, currentMap.value, last]
    last = { items, map }
    if (!old || before?.map !== map || before.items.length !== items.length) return items.map(map)
    let values = old
    for (let at = 0; at < items.length; at++) {
      if (items[at] === before.items[at]) continue
      const value = map(items[at]!, at)
      if (value === old[at]) continue
      if (values === old) values = [...old]
      values[at] = value
    }
    return values
  })
}
