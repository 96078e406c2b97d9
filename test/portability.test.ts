import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { describe, expect, it } from 'vitest'

/** The members of Math whose results ECMAScript fixes to the bit. */
const EXACT = new Set([
  ...['sqrt', 'imul', 'clz32', 'fround', 'abs', 'min', 'max', 'floor', 'ceil', 'round', 'trunc', 'sign'],
  ...['E', 'LN10', 'LN2', 'LOG10E', 'LOG2E', 'PI', 'SQRT1_2', 'SQRT2'],
])

function isBigIntLiteral(node: ts.Expression): boolean {
  if (ts.isParenthesizedExpression(node)) return isBigIntLiteral(node.expression)
  if (ts.isPrefixUnaryExpression(node))
    return node.operator === ts.SyntaxKind.MinusToken && isBigIntLiteral(node.operand)
  return ts.isBigIntLiteral(node)
}

function faultOf(node: ts.Node): string | undefined {
  if (ts.isIdentifier(node) && node.text === 'Math') {
    const { parent } = node
    if (!ts.isPropertyAccessExpression(parent) || parent.expression !== node) return 'indirect Math'
    return EXACT.has(parent.name.text) ? undefined : `Math.${parent.name.text}`
  }
  if (ts.isStringLiteralLike(node) && node.text === 'Math') return 'indirect Math'
  // QuickJS gives negative results from 64 bits on.
  if (ts.isCallExpression(node) && node.expression.getText() === 'BigInt.asUintN') {
    if (!(Number(node.arguments[0].getText()) <= 53)) return 'wide BigInt.asUintN'
  }
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken
    const isPower = kind === ts.SyntaxKind.AsteriskAsteriskToken || kind === ts.SyntaxKind.AsteriskAsteriskEqualsToken
    if (isPower && !isBigIntLiteral(node.left) && !isBigIntLiteral(node.right)) return node.operatorToken.getText()
  }
  return undefined
}

/** Each use of arithmetic that may differ between engines, as `file:line fault`. */
function faults(name: string, text: string): string[] {
  const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true)
  const found: string[] = []
  const visit = (node: ts.Node): void => {
    const fault = faultOf(node)
    if (fault) found.push(`${name}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1} ${fault}`)
    ts.forEachChild(node, visit)
  }
  visit(file)
  return found
}

/** The files whose job is to stand between other people's code and `Math`, and what each may do for that. */
const ALLOWED = {
  'math/install/index.ts': ['indirect Math'],
  'plugin/': ['indirect Math'],
  'plugin/runtime.ts': ['**'],
  'simulate/stand-ins.ts': ['indirect Math'],
}

const isAllowed = (fault: string): boolean =>
  Object.entries(ALLOWED).some(
    ([path, kinds]) => fault.startsWith(join(path)) && kinds.some((kind) => fault.endsWith(` ${kind}`)),
  )

it('src uses exact arithmetic only', () => {
  const root = fileURLToPath(new URL('../src', import.meta.url))
  const names = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((name) => /\.[cm]?[jt]sx?$/.test(name))
  expect(names).toContain(join('math', 'elementary', 'exp.ts'))
  const found = names.flatMap((name) => faults(name, readFileSync(join(root, name), 'utf8')))
  expect(found.filter((fault) => !isAllowed(fault))).toEqual([])
})

describe('the check', () => {
  it.each([
    ['Math.exp(1)', 'Math.exp'],
    ['Math.random()', 'Math.random'],
    ['Math?.hypot(3, 4)', 'Math.hypot'],
    ['values.map(Math.log)', 'Math.log'],
    ['class A { f = () => Math.abs(Math.sin(1)) }', 'Math.sin'],
    ["Math['pow'](2, 3)", 'indirect Math'],
    ['Math[name](2)', 'indirect Math'],
    ['const M = Math', 'indirect Math'],
    ['const { cos } = Math', 'indirect Math'],
    ['use({ Math })', 'indirect Math'],
    ['(Math as Loose).tan(1)', 'indirect Math'],
    ['globalThis.Math.exp(1)', 'indirect Math'],
    ["globalThis['Math'].exp(1)", 'indirect Math'],
    ['2 ** 53', '**'],
    ['Number(2n) ** x', '**'],
    ['x **= 2', '**='],
    ['BigInt.asUintN(64, x)', 'wide BigInt.asUintN'],
    ['BigInt.asUintN(bits, x)', 'wide BigInt.asUintN'],
  ])('rejects %s', (text, fault) => {
    expect(faults('a.ts', `\n${text}`)).toEqual([`a.ts:2 ${fault}`])
  })

  it.each([
    'Math.sqrt(Math.PI) + Math.imul(a, b)',
    'values.map(Math.round)',
    '2n ** bits',
    '(-2n) ** bits',
    'big **= 2n',
    'BigInt.asUintN(32, x)',
    '/** Math.exp(x ** 2) */ const text = "Math.exp(x ** 2)"',
  ])('accepts %s', (text) => {
    expect(faults('a.ts', text)).toEqual([])
  })
})
