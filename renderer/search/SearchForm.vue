<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { BREAK_LEVELS } from '../../common/annotation.ts'
import { runCommand } from '../app/command-queue.ts'
import { t } from '../app/i18n.ts'
import { furtherConditions } from './form.ts'
import NamedChoice from './NamedChoice.vue'
import { CONFIRMED_NAMES, FIT_NAMES, ORDER_NAMES, STATUS_NAMES, TARGET_NAMES } from './names.ts'
import PositionField from './PositionField.vue'
import { useSearch } from './search.ts'

const { form } = useSearch()
const isWord = computed(() => form.target === 'word')
const furtherCount = computed(() => furtherConditions(form))
const isUnfolded = ref(false)
watch(furtherCount, (count) => (isUnfolded.value ||= count > 0), { immediate: true })
</script>

<template>
  <form role="search" novalidate @submit.prevent="runCommand('search.next')">
    <div class="choices" role="radiogroup" :aria-label="t('Search for')">
      <label v-for="(name, target) in TARGET_NAMES" :key="target">
        <input v-model="form.target" type="radio" name="target" :value="target" />{{ t(name) }}
      </label>
    </div>
    <div class="fields">
      <PositionField v-model="form.before" :label="t('Preceded by')" />
      <PositionField
        v-if="!isWord"
        v-model="form.phone"
        :label="t(form.target === 'join' ? 'Left phone' : 'Phone')"
        is-main
      />
      <PositionField v-if="form.target === 'join'" v-model="form.right" :label="t('Right phone')" is-main />
      <PositionField v-if="!isWord" v-model="form.after" :label="t('Followed by')" />
      <span :class="{ muted: !isWord }">{{ t(isWord ? 'Word' : 'Its word') }}</span>
      <NamedChoice v-model="form.wordFit" :names="FIT_NAMES" :label="t('How the word fits')" />
      <input
        v-model="form.word"
        spellcheck="false"
        :placeholder="t('text')"
        :aria-label="t('Word')"
        :data-search-field="isWord || undefined"
      />
      <PositionField v-if="isWord" v-model="form.after" :label="t('Followed by')" />
      <span class="muted">{{ t('Order') }}</span>
      <NamedChoice v-model="form.order" class="wide" :names="ORDER_NAMES" :label="t('Order')" />
    </div>
    <details :open="isUnfolded" @toggle="isUnfolded = ($event as ToggleEvent).newState === 'open'">
      <summary class="muted">
        {{ t('More conditions') }} <b v-if="furtherCount > 0" class="count">{{ furtherCount }}</b>
      </summary>
      <div class="fields">
        <span class="muted">{{ t('Boundaries') }}</span>
        <NamedChoice
          v-model="form.confirmed"
          class="wide"
          :names="CONFIRMED_NAMES"
          :label="t('Boundaries')"
        />
        <span class="muted">{{ t(form.target === 'join' ? 'Break level' : 'Break after') }}</span>
        <div class="choices wide" role="group" :aria-label="t('Break level')">
          <label v-for="level in BREAK_LEVELS" :key="level">
            <input v-model="form.levels" type="checkbox" :value="level" />{{ level }}
          </label>
        </div>
        <span class="muted">{{ t(form.target === 'join' ? 'Both last' : 'Lasts') }}</span>
        <div class="wide range">
          <input
            v-model="form.leastMs"
            class="fill"
            type="number"
            min="0"
            :aria-label="t('At least, in ms')"
          />–
          <input
            v-model="form.mostMs"
            class="fill"
            type="number"
            min="0"
            :aria-label="t('At most, in ms')"
          />ms
        </div>
        <span class="muted">{{ t('Utterance') }}</span>
        <NamedChoice v-model="form.status" :names="STATUS_NAMES" :label="t('Status of the utterance')" />
        <label class="range"><input v-model="form.isFlagged" type="checkbox" />{{ t('Flagged') }}</label>
      </div>
    </details>
    <!-- Enter submits a form of several fields only if it has this. -->
    <button hidden />
  </form>
</template>

<style scoped>
form {
  display: grid;
  flex: none;
  gap: 6px;
  max-height: 60%;
  padding: 8px 10px 6px;
  overflow-y: auto;
  border-bottom: 1px solid var(--line);
  font-size: 12px;
}
button[hidden] {
  display: none;
}
.fields {
  display: grid;
  grid-template-columns: 72px 108px minmax(0, 1fr);
  align-items: center;
  gap: 4px;
}
.fields :deep(:is(select, input:not([type='checkbox']))) {
  height: 24px;
  padding: 0 5px;
}
.wide {
  grid-column: span 2;
}
.range {
  display: flex;
  align-items: center;
  gap: 4px;
}
.range input {
  margin: 0;
}
summary {
  cursor: pointer;
}
details[open] summary {
  margin-bottom: 4px;
}
.count {
  padding: 0 6px;
  border-radius: 8px;
  background: var(--accent-soft);
  color: var(--accent);
}
.choices {
  display: flex;
  gap: 1px;
  padding: 1px;
  border: 1px solid var(--line-strong);
  border-radius: 5px;
  background: var(--paper);
}
.choices label {
  position: relative;
  flex: 1;
  border-radius: 3px;
  line-height: 21px;
  text-align: center;
}
.choices label:hover {
  background: var(--hover);
}
.choices label:has(:checked) {
  background: var(--accent);
  color: var(--paper);
}
.choices input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  appearance: none;
  cursor: pointer;
  outline-offset: 1px;
}
</style>
