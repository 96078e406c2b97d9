// Questions about a syntax tree: ESTree, with TypeScript's nodes where the bundler has not yet stripped them.

/** A node, with the fields that the rewrite reads. Which of them exist depends on `type`. */
export interface Node {
  readonly type: string
  readonly start: number
  readonly end: number
  readonly name?: string
  readonly value?: unknown
  readonly operator?: string
  readonly kind?: string
  readonly directive?: string
  readonly computed?: boolean
  readonly optional?: boolean
  readonly shorthand?: boolean
  readonly id: Node
  readonly key: Node
  readonly left: Node
  readonly right: Node
  readonly object: Node
  readonly property: Node
  readonly callee: Node
  readonly argument: Node
  readonly expression: Node
  readonly body: readonly Node[]
  readonly arguments: readonly Node[]
  readonly properties: readonly Node[]
}

/** A node, and the `field` of its `parent` that holds it. Only the program has no parent. */
export interface Path {
  readonly node: Node
  readonly field: string
  readonly parent: Path
}

const WRAPPER = /^(TS(As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|ParenthesizedExpression)$/
const TYPESCRIPT_WITH_CODE = /^TS(Enum|Module|ParameterProperty|ExportAssignment|ImportEquals)/
const FUNCTION_SCOPE = /^(Program|StaticBlock|TSModuleBlock)$|Function/
const BLOCK_SCOPE = /^(Program|StaticBlock|TSModuleBlock|(Block|Switch|For|ForIn|ForOf)Statement)$/

/** Whether `node` is a type, which holds no code. */
export const isType = ({ type }: Node): boolean =>
  type.startsWith('TS') && !WRAPPER.test(type) && !TYPESCRIPT_WITH_CODE.test(type)

/** The expression inside any parentheses and type assertions. */
export const inner = (node: Node): Node => (WRAPPER.test(node.type) ? inner(node.expression) : node)

/** The expression with the parentheses and type assertions around it. */
export const outer = (path: Path): Path => (WRAPPER.test(path.parent.node.type) ? outer(path.parent) : path)

/** The name of a member or of a property, if the text alone tells it. */
export function nameOf(node: Node): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : node.key
  if (key?.type === 'Literal') return String(key.value)
  return node.computed || key?.type !== 'Identifier' ? undefined : key.name
}

/** Whether an identifier names a variable, and not a property, a label or an export. */
export function isVariable({ field, parent: { node } }: Path): boolean {
  if (field === 'key' || field === 'property') return node.computed === true
  if (node.type === 'ExportSpecifier' || node.type === 'TSEnumMember' || node.type === 'TSQualifiedName') return false
  return !['label', 'imported', 'exported', 'moduleReference'].includes(field)
}

/** The whole destructuring pattern in which `path` is a target, or else `path`. */
function wholePattern(start: Path): Path {
  const path = outer(start)
  const { type } = path.parent.node
  const isTarget =
    /^(ArrayPattern|ObjectPattern|RestElement|TSParameterProperty)$/.test(type) ||
    (type === 'AssignmentPattern' && path.field === 'left') ||
    (type === 'Property' && path.field === 'value' && path.parent.parent.node.type === 'ObjectPattern')
  return isTarget ? wholePattern(path.parent) : path
}

/** Whether the expression is assigned to, or deleted. */
export function isWritten(path: Path): boolean {
  const { field, parent } = wholePattern(path)
  const { type, operator } = parent.node
  if (type === 'ChainExpression') return isWritten(parent)
  if (field === 'left') return /^(AssignmentExpression|For(In|Of)Statement)$/.test(type)
  return type === 'UpdateExpression' || operator === 'delete'
}

const enclosing = (path: Path, scope: RegExp): Node =>
  scope.test(path.node.type) ? path.node : enclosing(path.parent, scope)

/** If the identifier declares a variable, a node that covers that variable's scope. It may cover a little more. */
export function scopeDeclaredBy(path: Path): Node | undefined {
  const { field, parent } = wholePattern(path)
  const { type } = parent.node
  if (field === 'params' || field === 'param') return parent.node
  if (field === 'local') return enclosing(parent, FUNCTION_SCOPE)
  if (field !== 'id') return undefined
  if (type.endsWith('Expression')) return parent.node
  // In sloppy code, a function that is declared in a block is seen outside it.
  const isHoisted = type === 'FunctionDeclaration' || parent.parent.node.kind === 'var'
  return enclosing(parent.parent, isHoisted ? FUNCTION_SCOPE : BLOCK_SCOPE)
}

/** Whether a `?.` in this chain of members and calls can skip the rest of it. */
export function mayShortCircuit(node: Node): boolean {
  const next = node.object ?? node.callee ?? (node.type === 'TSNonNullExpression' ? node.expression : undefined)
  return node.optional === true || (next !== undefined && mayShortCircuit(next))
}

/** Whether the expression begins what `new` constructs, where a call would take the place of the arguments. */
export const followsNew = ({ field, parent }: Path): boolean =>
  field === 'object' || field === 'tag' || parent.node.type === 'TSNonNullExpression'
    ? followsNew(parent)
    : field === 'callee' && parent.node.type === 'NewExpression'
