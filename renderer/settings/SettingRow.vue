<script setup lang="ts" generic="Value extends string">
import { useId } from 'vue'

const chosen = defineModel<Value>({ required: true })
defineProps<{ label: string; names: Record<Value, string> }>()

const id = useId()
</script>

<template>
  <span :id="id">{{ label }}</span>
  <div role="radiogroup" :aria-labelledby="id">
    <label v-for="(name, value) in names" :key="value" class="row">
      <input v-model="chosen" type="radio" :name="id" :value="value" :autofocus="value === chosen" />{{
        name
      }}
    </label>
  </div>
</template>

<style scoped>
span {
  font-weight: 600;
}
div {
  display: grid;
  grid-template-columns: repeat(3, 124px);
}
input {
  margin: 0;
}
</style>
