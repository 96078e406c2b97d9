import { readFileSync } from 'node:fs'
import { createRequire, SourceMap } from 'node:module'
import { transformSync } from 'esbuild'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { isIncluded } from '../../src/testing/generate/guided/include.js'
import { samplesOf } from '../../src/testing/guide/regex-samples.js'
import { useGuide } from './guide-support.js'

const DEAF = { enter() {}, test() {}, compare() {}, seek() {} }

function outcomeOf(run) {
  try {
    return { value: run() }
  } catch (error) {
    return { error: error.name }
  }
}

/** Runs `source` with probes and without, and expects the same. */
function expectSame({ rewrite, guide, rewriter }, source) {
  const code = rewrite(source)
  expect(rewriter.units.at(-1).error, source).toBeUndefined()
  expect(code.split('\n').length).toBe(source.split('\n').length)
  let probed: unknown
  guide.watch(DEAF, () => {
    probed = outcomeOf(new Function(code))
  })
  expect(probed, source).toEqual(outcomeOf(new Function(source)))
  return code
}

describe('probes', () => {
  it.each([
    'return(1)<2?3:4',
    'function f(){"use strict"\nreturn this}return f()',
    'const f=x=>y=>{}\n[1].length\nreturn typeof f(1)',
    'let a=1\na!==2&&a++\nreturn a',
    'const f=()=>({a:1}),g=()=>(1,2);return [f(),g(),f.name]',
    'let n=0;for(const x of [1,2])if(x>1)n++;else n+=10\nreturn n',
    'o:for(const x of [1,2])for(const y in [3,4]){if(y==1)continue o}return 1',
    'switch(1,2){case 1:return 1;case(0,2):default:return 3}',
    'switch(NaN){case NaN:return 1}return [0===-0,null==undefined,"10"<"9",1n<2]',
    'const o={v:1,has(x){return this.v+x}},k=2;return [o.has(k),o?.has(k),o.no?.has(k)]',
    'class A{has(x){return x}}class B extends A{#p=1<2;constructor(k){super();this.k=super.has(k)}static s=x=>#p in x}return B.s(new B(1))',
    'function*g(){return (yield 1)<(yield 2)}const i=g();i.next();i.next(1);return i.next(2).value',
    'return [typeof missing==="undefined"||missing, 1 /* < */ < 2, 0??1, ""||2]',
    `try{null.x}catch{return \`\${1<2?\`a\`:"b"}\`}`,
    'if(1<2)with(new Proxy({},{has:()=>true,get:(_,k)=>typeof k=="string"?7:undefined}))return a<b',
    'let i=0;do i++;while(i<3)return i',
  ])('keep the meaning of %s', (source) => {
    expect(expectSame(useGuide(), source)).not.toBe(source)
  })

  it('keep the value of generated programs, and the order of their effects', () => {
    const blank = fc.constantFrom('', ' ', '\n')
    const { statement } = fc.letrec((tie) => {
      const [e, s] = [tie('expression'), tie('statement')]
      const code = (texts, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: texts }, ...values))
      const operator = fc.constantFrom('===', '!==', '==', '!=', '<', '<=', '>', '>=', '&&', '||', ' + ', ',', ' in ')
      return {
        expression: fc.oneof(
          { maxDepth: 4 },
          fc.constantFrom('0', '1', '2n', '"1"', 'null', 'NaN', 'noisy', 'x++', 'list'),
          code`${e}${blank}${operator}${blank}${e}`,
          code`(${e})`,
          code`note(${e})`,
          code`!${e}`,
          code`(${e})?(${e}):(${e})`,
          code`((${e})??(${e}))`,
          code`(y=>${blank}${e})(1)`,
          code`list.includes(${e})`,
        ),
        statement: fc.oneof(
          { maxDepth: 3 },
          code`note(${e});`,
          code`;${e}\n`,
          code`if(${e})${blank}{${s}}else{${s}}`,
          code`for(const k of list){${s}}`,
          code`for(const k in list)note(${e})\n`,
          code`switch(${e}){case ${e}:${s}case ${e}:break;default:${s}}`,
          code`try{${s}}catch{note("caught");${s}}`,
        ),
      }
    })
    const head =
      'let x=0;const log=[],list=[1,"1"],note=v=>(log.push(typeof v=="object"?"o":v),v),noisy={valueOf:()=>note(x++)};'
    const guide = useGuide()
    const property = fc.property(statement, (text) => {
      expectSame(guide, `${head}try{${text}}catch(error){note(error.name)}return log`)
    })
    fc.assert(property, { seed: 1, numRuns: 1000 })
  })

  it('leave a real parser working', () => {
    const source = readFileSync(createRequire(import.meta.url).resolve('acorn'), 'utf8')
    const tree = `exports.parse(${JSON.stringify(source)}, { ecmaVersion: 2022 })`
    const code = expectSame(
      useGuide(),
      `const exports = {}, module = { exports };${source};return JSON.stringify(${tree}).length`,
    )
    expect(new Function(code)()).toBeGreaterThan(source.length)
  })

  it('move an inline source map with the code', () => {
    const source =
      'export function f(a: number) {\n  if (a > 1 && a !== 5) first()\n  return a ? second() : third()\n}\n'
    const { code } = transformSync(source, { loader: 'ts', minifyWhitespace: true, sourcemap: 'inline' })
    const probed = useGuide().rewrite(code)
    const map = new SourceMap(JSON.parse(Buffer.from(probed.split('base64,')[1], 'base64').toString()))
    for (const name of ['first', 'second', 'third']) {
      const { originalLine, originalColumn } = map.findEntry(0, probed.indexOf(name))
      expect(probed.indexOf(name)).toBeGreaterThan(code.indexOf(name))
      expect(source.split('\n')[originalLine].slice(originalColumn)).toMatch(new RegExp(`^${name}`))
    }
  })

  it('are left out of a file that is not JavaScript, of a package, and of one that has them', () => {
    const { rewrite, rewriter } = useGuide()
    expect(rewrite('let a: number = 1 < 2')).toBe('let a: number = 1 < 2')
    expect(rewriter.units[0].error).toContain('SyntaxError')
    expect(rewrite('1 < 2', '/app/node_modules/qs/index.js')).toBe('1 < 2')
    expect(rewrite(rewrite('1 < 2')).match(/below/g)).toHaveLength(1)
  })

  it('reach a package that a test includes', () => {
    const { rewrite } = useGuide()
    rewrite('check(f, { guide: { include: ["qs", /yaml/] } }); other({ include: "ms" })')
    const isProbed = (name) => rewrite('1 < 2', `/app/node_modules/${name}/index.js`) !== '1 < 2'
    expect(['qs', 'js-yaml', 'ms'].map(isProbed)).toEqual([true, true, false])
  })
})

it('gathers the literals that could be inputs', () => {
  const { rewrite, rewriter } = useGuide()
  rewrite(`import a from 'module'
    const LIMITS = { low: -40, high: 9n }
    function f(x) {
      'use strict'
      if (typeof x === 'string') throw new TypeError('no ' + x + ' text')
      return x.role === \`admin\` || /^id-\\d{2}$/.test(x.trim())
    }`)
  expect(new Set([...rewriter.units[0].literals.values()].flat())).toEqual(
    new Set(['low', -40, 40, 'high', 9n, 'role', 'admin', 'id-11']),
  )
})

it('spells matches of a regular expression with no lookaround', () => {
  const { pattern } = fc.letrec((tie) => ({
    pattern: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', '\\.', '\\d', '\\w', '\\s', '[b-f]', '[^a]', '.', '\\x41', '\\u00e9', '[\\d-]', '\\n'),
      fc.tuple(tie('pattern'), fc.constantFrom('', '|'), tie('pattern')).map((parts) => parts.join('')),
      fc.tuple(tie('pattern'), fc.constantFrom('', '*', '+?', '?', '{2}', '{1,3}')).map(([p, n]) => `(?:${p})${n}`),
    ),
  }))
  const property = fc.property(pattern, (source) => {
    expect(samplesOf(source)).not.toEqual([])
    for (const sample of samplesOf(source)) expect(sample).toMatch(new RegExp(`^(?:${source})$`))
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

it.each([
  [undefined, '/app/src/a.ts', true],
  [undefined, '/app/node_modules/qs/a.js', false],
  ['src', '/app/src/a.ts', true],
  ['./src/', '/app/src/a.ts', true],
  ['src', '/app/resrc/a.ts', false],
  ['src', '/app/node_modules/qs/src/a.js', false],
  ['src/**/*.ts', '/app/src/a.ts', true],
  ['src/*.ts', '/app/src/deep/a.ts', false],
  ['**/*.js', '/app/node_modules/qs/a.js', false],
  ['/app/src/a.ts', '/app/src/a.ts', true],
  ['file:///app/my%20src', '/app/my src/a.ts', true],
  ['C:\\app\\src', 'C:/app/src/a.ts', true],
  ['qs', '/app/node_modules/.pnpm/qs@6.0.0/node_modules/qs/a.js', true],
  ['qs', '/app/node_modules/qs-lite/a.js', false],
  ['@acme/*', '/app/node_modules/@acme/cart/a.js', true],
  [/qs/g, '/app/node_modules/qs-lite/a.js', true],
])('include %s on %s is %s', (pattern, path, expected) => {
  expect(isIncluded(pattern && [pattern], path)).toBe(expected)
})
