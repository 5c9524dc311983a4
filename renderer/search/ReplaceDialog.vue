<script setup lang="ts">
import { computed } from 'vue'
import { PHONE_TIER, WORD_TIER } from '../../common/annotation.ts'
import { symbolsOf } from '../../common/phone-set.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import ModalDialog from '../widgets/ModalDialog.vue'
import ReplacePreview from './ReplacePreview.vue'
import { useReplacing } from './replacing.ts'
import { useSearch } from './search.ts'
import { focusOn } from './stepping.ts'

const emit = defineEmits<{ close: [] }>()

const search = useSearch()
const { form, options, preview, isOnPhones, isWaiting, isStoring, canStore, problem, store } = useReplacing()
const symbols = computed(() => (isOnPhones.value && options.value ? symbolsOf(options.value.phoneSet) : []))
const warning = computed(() => {
  if (!preview.value?.count) return ''
  const { label, isUnknown } = preview.value
  if (label === '') return t('The new label is empty, so these labels would be cleared.')
  return isUnknown ? t('“{label}” is not in the phone set.', { label: legible(label) }) : ''
})

async function submit(): Promise<void> {
  if (!canStore.value || !(await store())) return
  emit('close')
  // Back in the search field, Ctrl+Z would undo the typing and not the replacement.
  await focusOn('[data-sheet], [data-editor]')
}
</script>

<template>
  <ModalDialog :title="t('Replace labels')" @close="emit('close')">
    <form class="column" @submit.prevent>
      <fieldset :disabled="isStoring">
        <label
          ><input v-model="form.scope" type="radio" name="scope" value="hits" :disabled="!search.isAsked" />{{
            t('The hits of the search')
          }}</label
        >
        <div class="row">
          <select
            v-if="search.isAsked && search.form.target === 'join'"
            v-model="form.isRight"
            :aria-label="t('Side of the join')"
            :disabled="form.scope !== 'hits'"
          >
            <option :value="false">{{ t('Left phone') }}</option>
            <option :value="true">{{ t('Right phone') }}</option>
          </select>
          <span v-if="!search.isAsked" class="muted">{{
            t('Search first, to replace only in some contexts.')
          }}</span>
        </div>
        <label
          ><input v-model="form.scope" type="radio" name="scope" value="labels" />{{
            t('Every label that is')
          }}</label
        >
        <div class="row" @input="form.scope = 'labels'">
          <input
            v-model="form.from"
            list="phone-symbols"
            spellcheck="false"
            :aria-label="t('Old label')"
            :placeholder="t('(empty)')"
            :autofocus="!search.isAsked"
          />
          <label>
            {{ t('on the tier') }}
            <select v-model="form.tier">
              <option :value="PHONE_TIER">{{ t('Phones') }}</option>
              <option :value="WORD_TIER">{{ t('Words') }}</option>
              <option v-for="name in options?.importedTiers" :key="name" :value="name">{{ name }}</option>
            </select>
          </label>
        </div>
        <label for="new-label" class="new">{{ t('New label') }}</label>
        <div class="row">
          <input
            id="new-label"
            v-model="form.to"
            list="phone-symbols"
            spellcheck="false"
            :autofocus="search.isAsked"
          />
          <span v-if="warning" class="warning clip" role="alert">{{ warning }}</span>
        </div>
        <datalist id="phone-symbols">
          <option v-for="symbol in symbols" :key="symbol" :value="legible(symbol)" />
        </datalist>
      </fieldset>
      <p v-if="problem" class="warning note" role="alert">{{ problem }}</p>
      <ReplacePreview v-if="preview?.count" :preview="preview" :aria-busy="isWaiting" />
      <p v-else class="fill muted note">
        {{
          t(
            isWaiting
              ? 'Searching…'
              : form.scope === 'labels' && !form.from
                ? 'Type a label to see what would change.'
                : 'No label would change.',
          )
        }}
      </p>
      <footer class="bar">
        <span class="fill muted">{{ t('One Undo takes it all back.') }}</span>
        <button type="button" class="button" :disabled="isStoring" @click="emit('close')">
          {{ t('Cancel') }}
        </button>
        <!-- Enter in a field must not clear labels just because the new one has not been typed yet. -->
        <button
          class="button primary"
          :type="form.to.trim() ? 'submit' : 'button'"
          :disabled="!canStore"
          @click="submit"
        >
          {{
            isStoring
              ? t('Replacing…')
              : t('Replace {count} label | Replace {count} labels', { count: preview?.count ?? 0 })
          }}
        </button>
      </footer>
    </form>
  </ModalDialog>
</template>

<style scoped>
form {
  width: min(720px, 90vw);
  height: min(540px, 80vh);
}
fieldset {
  display: grid;
  grid: auto-flow 28px / max-content minmax(0, 1fr);
  align-items: center;
  gap: 6px 14px;
  min-width: 0;
  margin: 0;
  padding: 12px;
  border: 0;
  border-bottom: 1px solid var(--line);
}
label {
  display: flex;
  align-items: center;
  gap: 6px;
}
input[type='radio'] {
  margin: 0;
}
input[list] {
  flex: none;
  width: 150px;
}
.new {
  padding-left: 19px;
  font-weight: 600;
}
span.warning {
  padding-block: 4px;
}
.note {
  margin: 10px 12px;
}
footer {
  border-top: 1px solid var(--line);
  border-bottom: 0;
}
</style>
