<script setup lang="ts">
import { computed } from 'vue'
import { detailsOf, PHONE_CLASSES, type PhoneSet } from '../../common/phone-set.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { CLASS_NAMES } from './class-names.ts'
import InstanceButton from './InstanceButton.vue'
import { usePhones } from './phones.ts'

const { phoneSet } = defineProps<{ phoneSet: PhoneSet }>()

const phones = usePhones()
const classes = computed(() => PHONE_CLASSES.filter((name) => phoneSet.classes[name]?.length))
const mostCount = computed(() =>
  [...phones.tallies.values()].reduce((most, { count }) => Math.max(most, count), 1),
)
const shareOf = (symbol: string) => (phones.tallies.get(symbol)?.count ?? 0) / mostCount.value
</script>

<template>
  <div v-for="name in classes" :key="name" class="class">
    <h3>{{ t(CLASS_NAMES[name]) }}</h3>
    <ul :aria-label="t(CLASS_NAMES[name])">
      <li v-for="symbol in phoneSet.classes[name]" :key="symbol" class="column">
        <!-- Radio buttons, so that the arrow keys walk the chart and Tab goes on to the details. -->
        <label class="row">
          <input
            v-model="phones.selected"
            type="radio"
            name="symbol"
            :value="symbol"
            :aria-label="legible(symbol)"
          />
          <strong class="clip" :title="legible(symbol)">{{ legible(symbol) }}</strong>
          <span class="fill clip muted">{{ legible(detailsOf(phoneSet, symbol).aliases.join(' ')) }}</span>
        </label>
        <InstanceButton :label="symbol" tabindex="-1" />
        <span class="share" :style="{ width: `${100 * shareOf(symbol)}%` }" />
      </li>
    </ul>
  </div>
</template>

<style scoped>
.class {
  display: grid;
  grid-template-columns: 80px 1fr;
  padding: 8px 0;
}
.class + .class {
  border-top: 1px solid var(--hover);
}
h3 {
  padding-top: 6px;
}
ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(122px, 1fr));
  gap: 6px;
}
li {
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 6px;
}
li:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-soft);
}
li:has(input:focus-visible) {
  outline: 2px solid var(--accent);
}
label {
  position: relative;
  height: 28px;
  padding: 4px 8px 0;
}
label:hover {
  color: var(--accent);
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
  cursor: pointer;
}
strong {
  font-size: 16px;
  font-weight: 600;
}
.share {
  height: 3px;
  background: var(--level-3);
}
</style>
