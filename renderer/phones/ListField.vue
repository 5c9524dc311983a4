<script setup lang="ts">
import { onBeforeUnmount, ref, useId, watch } from 'vue'
import { messageOf } from '../../common/errors.ts'

const { text, store } = defineProps<{
  label: string
  hint: string
  text: string
  /** Throws at once what is wrong with the text. */
  store(text: string): Promise<unknown>
}>()

const id = useId()
const typed = ref(text)
const problem = ref('')

/** Text that is refused stays in the field, to be mended. */
function commit(): Promise<unknown> | undefined {
  problem.value = ''
  try {
    return typed.value === text ? undefined : store(typed.value)
  } catch (error) {
    problem.value = messageOf(error)
  }
}

function reset(): void {
  typed.value = text
  problem.value = ''
}

watch(() => text, reset)
onBeforeUnmount(commit)
</script>

<template>
  <form class="column" @submit.prevent="commit">
    <label class="heading" :for="id">{{ label }}</label>
    <input
      :id="id"
      v-model="typed"
      spellcheck="false"
      autocomplete="off"
      :aria-invalid="problem !== ''"
      :aria-describedby="`${id}-hint`"
      @blur="commit"
      @keydown.esc="$event.isComposing || reset()"
    />
    <p v-if="problem" :id="`${id}-hint`" class="problem" role="alert">{{ problem }}</p>
    <p v-else :id="`${id}-hint`" class="muted">{{ hint }}</p>
  </form>
</template>

<style scoped>
form {
  gap: 4px;
}
p {
  font-size: 12px;
}
.problem {
  color: var(--bad);
}
</style>
