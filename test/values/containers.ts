import { freeze, produce } from 'immer'
import _ from 'lodash'
import { observable, toJS } from 'mobx'
import { proxy, snapshot } from 'valtio/vanilla'
import { reactive, readonly, ref } from 'vue'

/** Freezes all that a property leads to, hidden ones too. It throws if it meets a typed array. */
export function deepFreeze(value, seen = new Set()) {
  if (Object(value) !== value || seen.has(value)) return value
  seen.add(value)
  Object.freeze(value)
  if (typeof value === 'object') for (const key of Reflect.ownKeys(value)) deepFreeze(value[key], seen)
  return value
}

/** Wraps each object that is read, as far as the language allows. */
const deepProxy = (value) =>
  new Proxy(value, {
    get(target, key, receiver) {
      const member = Reflect.get(target, key, receiver)
      const isFree = typeof member === 'object' && member !== null && !Object.isFrozen(target)
      return isFree && !ArrayBuffer.isView(member) && !(member instanceof Map) ? deepProxy(member) : member
    },
  })

/** What a program gets back when it keeps a value in each of these. The freezes change the value, so they come last. */
export const containers = {
  'a Proxy': (value) => new Proxy(value, {}),
  'a deep Proxy': deepProxy,
  "Vue's ref": (value) => ref(value).value,
  "Vue's readonly store": (value) => readonly(reactive({ value })).value,
  "Valtio's proxy": (value) => proxy({ value }).value,
  "Valtio's snapshot": (value) => snapshot(proxy({ value })).value,
  MobX: (value) => toJS(observable({ value })).value,
  cloneDeep: (value) => _.cloneDeep(value),
  'cloneDeep of a store': (value) => _.cloneDeep({ list: [value] }).list[0],
  'cloneDeep of a Vue store': (value) => _.cloneDeep(reactive({ value })).value,
  Immer: (value) => produce(freeze({ value, turn: 0 }, true), (draft) => void draft.turn++).value,
  'a deep freeze': deepFreeze,
}
