// Reads what may follow `4d6`: rerolls, an explosion, and a rule to keep or drop. Their order makes no difference.
import { type Faces, finalFaces, type Group, keepsLowest, keptOf } from './expression.js'
import type { Scanner } from './scanner.js'

/** A face or a comparison, such as `1` or `<=2`, if there is one. */
function readFaces(scanner: Scanner, sides: number): Faces | undefined {
  const at = scanner.next()
  const comparison = scanner.take(/^([<>]=?|=)/)
  const face = scanner.number('a face', 0, sides + 1)
  if (face === undefined) return comparison === undefined ? undefined : scanner.expected('a face')
  const strict = comparison?.length === 1 ? 1 : 0
  const from = Math.max(1, comparison?.[0] === '<' ? 1 : comparison?.[0] === '>' ? face + strict : face)
  const to = Math.min(sides, comparison?.[0] === '>' ? sides : comparison?.[0] === '<' ? face - strict : face)
  return from <= to ? [from, to] : scanner.refuse(`no face of a d${sides} is ${comparison ?? ''}${face}`, at)
}

function merge(ranges: Faces[]): Faces[] {
  const merged: [number, number][] = []
  for (const [from, to] of ranges.sort((a, b) => a[0] - b[0])) {
    const last = merged[merged.length - 1]
    if (last !== undefined && from <= last[1] + 1) last[1] = Math.max(last[1], to)
    else merged.push([from, to])
  }
  return merged
}

function readReroll(scanner: Scanner, group: Group, token: string, at: number): Group {
  const rerollsOnce = token === 'ro'
  if (group.rerolled.length > 0 && rerollsOnce !== group.rerollsOnce) scanner.refuse('give r or ro, not both', at)
  const faces = readFaces(scanner, group.sides) ?? scanner.expected('the faces to reroll, like 1 or <3')
  const next = { ...group, rerolled: merge([...group.rerolled, faces]), rerollsOnce }
  return finalFaces(next).length > 0 ? next : scanner.refuse('a roll would never end, as every face is rerolled', at)
}

function readExplosion(scanner: Scanner, group: Group, token: string, at: number): Group {
  if (group.explodesFrom > 0) scanner.refuse('dice can have only one rule to explode', at)
  const [from, to] = readFaces(scanner, group.sides) ?? [group.sides, group.sides]
  if (to < group.sides) scanner.refuse('only the highest faces can explode, as in d10! or d10!>8', at)
  return { ...group, explodesFrom: from, compounds: token === '!!' }
}

function readRule(scanner: Scanner, group: Group, token: string, at: number): Group {
  if (group.rule !== '') scanner.refuse('dice can have only one rule to keep or drop', at)
  const keeps = token[0] === 'k'
  const rule = keeps ? (token === 'kl' ? 'kl' : 'kh') : token.endsWith('h') ? 'dh' : 'dl'
  const name = `the number of dice to ${keeps ? 'keep' : 'drop'}`
  const chosen = scanner.number(name, 0, group.count)
  if (chosen === undefined && token === 'd') scanner.expected(name)
  return { ...group, rule, chosen: chosen ?? scanner.within(name, 1, 0, group.count, at) }
}

/** Gives groups that roll alike one form. */
function simplify(group: Group): Group {
  const addsDice = group.explodesFrom > 0 && !group.compounds
  const kept = keptOf(group, group.count)
  if (kept === group.count && !(addsDice && group.rule[0] === 'k'))
    return { ...group, compounds: false, rule: '', chosen: 0 }
  return addsDice ? group : { ...group, rule: keepsLowest(group) ? 'kl' : 'kh', chosen: kept }
}

/** `count` dice of `sides` sides, with the modifiers that come next. */
export function readGroup(scanner: Scanner, count: number, sides: number, isFudge: boolean): Group {
  let group: Group = {
    count,
    sides,
    rerolled: [],
    rerollsOnce: false,
    explodesFrom: 0,
    compounds: false,
    rule: '',
    chosen: 0,
  }
  let explosionAt = 0
  for (;;) {
    const token = scanner.take(/^(k[hl]?|d[hl]?|[-−]\s*[hl]|ro?|!!?)/i)
    const at = scanner.start
    if (token === undefined) break
    if (isFudge && /^[r!]/.test(token)) scanner.refuse('Fudge dice cannot explode or be rerolled')
    if (token[0] === '!') explosionAt = at
    group = (token[0] === 'r' ? readReroll : token[0] === '!' ? readExplosion : readRule)(scanner, group, token, at)
  }
  if (group.explodesFrom > 0) {
    const faces = finalFaces(group)
    if (group.explodesFrom <= faces[0][0]) scanner.refuse('a roll would never end, as every face explodes', explosionAt)
    if (group.explodesFrom > faces[faces.length - 1][1])
      scanner.refuse('every face that explodes is rerolled', explosionAt)
  }
  return simplify(group)
}
