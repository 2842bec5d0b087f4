import type { AnyNode, Function as FunctionNode, Identifier, Node } from 'acorn';
import { functionOf } from './call.js';
import { GLOBALS } from './globals.js';
import type { Cell } from './knowledge.js';
import { UNDEFINED } from './reference.js';
import type { Binding, Meaning, Site } from './site.js';

type MaybeNode = AnyNode | null | undefined;

function namesIn(node: MaybeNode): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => namesIn(id));
    case 'ObjectPattern':
      return node.properties.flatMap(namesIn);
    case 'ArrayPattern':
      return node.elements.flatMap(namesIn);
    case 'Property':
      return namesIn(node.value);
    case 'AssignmentPattern':
      return namesIn(node.left);
    default:
      return [];
  }
}

function varsIn(node: MaybeNode): string[] {
  switch (node?.type) {
    case 'VariableDeclaration':
      return node.kind === 'var' ? namesIn(node) : [];
    case 'BlockStatement':
      return node.body.flatMap(varsIn);
    case 'IfStatement':
      return [node.consequent, node.alternate].flatMap(varsIn);
    case 'SwitchStatement':
      return node.cases.flatMap(({ consequent }) => consequent).flatMap(varsIn);
    case 'ForStatement':
      return [node.init, node.body].flatMap(varsIn);
    case 'ForOfStatement':
      return [node.left, node.body].flatMap(varsIn);
    case 'LabeledStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return varsIn(node.body);
    default:
      return [];
  }
}

function declare(scope: Map<string, Binding>, name: string, constant: boolean): Binding {
  const binding = { constant, variables: {} };
  scope.set(name, binding);
  return binding;
}

/** The site inside a function, which has its parameters and every `var` in it. */
export function enterFunction(at: Site, { params, body }: FunctionNode): Site {
  const scope = new Map(at.scope);
  for (const name of [...params.flatMap(namesIn), ...varsIn(body)])
    at.build.write(declare(scope, name, false), UNDEFINED);
  return { ...at, scope };
}

/** The site inside a block, where its `let`, `const` and function names hide those outside. */
export function enterBlock(at: Site, statements: readonly MaybeNode[]): Site {
  const scope = new Map(at.scope);
  for (const node of statements) {
    if (node?.type === 'FunctionDeclaration' && node.id) {
      at.build.write(declare(scope, node.id.name, false), functionOf(at.source, node, scope));
    } else if (node?.type === 'VariableDeclaration' && node.kind !== 'var') {
      for (const name of namesIn(node)) declare(scope, name, node.kind === 'const');
    }
  }
  return { ...at, scope };
}

function bindingOf(at: Site, node: Identifier): Binding {
  const binding = at.scope.get(node.name);
  if (binding !== undefined) return binding;
  if (node.name === at.source.name) throw at.source.refuse(node, 'a kernel has no recursion. Use a loop.');
  const remedy =
    at.source.root === at.calls[0]
      ? 'Put it in "constants", and take it from the context.'
      : `If you wrote ${at.source.name || 'the function'}, hand it this as an argument. Call a library's function in a system(…) instead.`;
  throw at.source.refuse(
    node,
    `it is captured from outside the function, and a kernel sees only its own source. ${remedy}`,
  );
}

export function readName(at: Site, node: Identifier): Meaning {
  const global = at.scope.has(node.name) ? undefined : GLOBALS.get(node.name);
  if (global !== undefined) return typeof global === 'number' ? at.build.number(global) : global;
  return readCell(at, bindingOf(at, node), node);
}

export function readCell(at: Site, cell: Cell, node: Node): Meaning {
  const meaning = at.build.read(cell);
  if (meaning !== undefined) return meaning;
  throw at.source.refuse(
    node,
    'it may be read before it has a value, or hold values of different kinds. Give it one where it is declared, and keep to that kind. To choose among entities or records, keep the handle or the fields in locals.',
  );
}

/** Gives a name the value in its declaration. */
export function initialiseName(at: Site, node: AnyNode, meaning: Meaning): void {
  // Only an assignment's pattern can hold anything but names.
  at.build.write(bindingOf(at, node as Identifier), meaning);
}

export function writeName(at: Site, node: Identifier, value: Meaning, whole: Node): void {
  const binding = bindingOf(at, node);
  if (binding.constant) throw at.source.refuse(whole, `${node.name} is a constant. Declare it with let.`);
  at.build.write(binding, value);
}
