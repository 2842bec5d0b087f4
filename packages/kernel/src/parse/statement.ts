import type {
  AnyNode,
  DoWhileStatement,
  ForOfStatement,
  ForStatement,
  SwitchStatement,
  WhileStatement,
} from 'acorn';
import type { Label, Variable } from '../ir/program.js';
import { assignTo } from './assignment.js';
import { giveResult } from './call.js';
import { condition, meaningOf, perform } from './expression.js';
import { binary } from './operator.js';
import { destructure } from './pattern.js';
import { type ArrayReference, type RecordReference, UNDEFINED } from './reference.js';
import { enterBlock, initialiseName } from './scope.js';
import { is, type Meaning, type Site, withLabel } from './site.js';
import { USE_SYSTEM } from './source.js';

function exit(at: Site, name: string): void {
  // The parser has refused any `break` or `continue` that has nothing to leave.
  at.build.exit(at.labels[name] as Label);
}

function breakUnless(at: Site, test: Variable): void {
  at.build.branch(test, undefined, () => exit(at, 'break'));
}

function round(at: Site, body: AnyNode, titles: readonly string[]): void {
  const names = ['continue', ...titles.map((title) => `continue ${title}`)];
  at.build.block('continue', (next) => execute(withLabel(at, next, names), body));
}

function loop(
  outer: Site,
  node: ForStatement | WhileStatement | DoWhileStatement,
  titles: readonly string[],
): void {
  const { init, update } = node.type === 'ForStatement' ? node : { init: undefined, update: undefined };
  const { build } = outer;
  build.block('break', (end) => {
    const at = withLabel(enterBlock(outer, [init]), end);
    const test = (): void => {
      if (node.test && build.reachable) breakUnless(at, condition(at, node.test));
    };
    // Inside the block, so that rows which break are done with the counter and it stays a scalar.
    if (init?.type === 'VariableDeclaration') execute(at, init);
    else if (init) perform(at, init);
    build.loop(() => {
      if (node.type !== 'DoWhileStatement') test();
      round(at, node.body, titles);
      if (update && build.reachable) perform(at, update);
      if (node.type === 'DoWhileStatement') test();
    });
  });
}

function elementsOf(list: ArrayReference): RecordReference['iterate'] {
  return (at, visit, node) => {
    const { build } = at;
    // The body could not be compiled, with no element to show what kind it gets.
    if (list.length === 0) return;
    const counter: Variable = { type: 'f64' };
    build.assign(counter, build.number(0));
    build.loop(() => {
      const index = build.apply('f64', 'copy', counter);
      breakUnless(at, build.apply('bool', 'lt', index, build.number(list.length)));
      build.assign(counter, build.apply('f64', 'add', index, build.number(1)));
      visit(list.read(at, index, node));
    });
  };
}

function loopOver(outer: Site, { left, right, body }: ForOfStatement, titles: readonly string[]): void {
  const { build } = outer;
  const list = meaningOf(outer, right);
  const iterate = is('array', list) ? elementsOf(list) : is('record', list) && list.iterate;
  if (!iterate) {
    throw outer.source.refuse(
      right,
      'a kernel can loop only over an array, neighbours, or the targets or sources of a relation. Use one of those.',
    );
  }
  build.block('break', (end) => {
    const around = withLabel(outer, end);
    const visit = (item: Meaning): void => {
      // Each copy of the body has its own, so that no row's lane need keep them.
      const at = enterBlock(around, [left]);
      if (left.type === 'VariableDeclaration') destructure(at, left.declarations[0].id, item, initialiseName);
      else destructure(at, left, item, assignTo);
      round(at, body, titles);
    };
    iterate(around, visit, right);
  });
}

/** Each case follows a block that holds all before it, so to leave that block is to jump to the case. */
function select(outer: Site, { discriminant, cases }: SwitchStatement): void {
  const { build } = outer;
  const subject = meaningOf(outer, discriminant);
  build.block('break', (end) => {
    const at = withLabel(
      enterBlock(
        outer,
        cases.flatMap(({ consequent }) => consequent),
      ),
      end,
    );
    const dispatch = (starts: readonly Label[]): void => {
      for (const [index, { test }] of cases.entries()) {
        if (!test || !build.reachable) continue;
        build.branch(binary(at, '===', subject, meaningOf(at, test), test), () => build.exit(starts[index]));
      }
      build.exit(starts[cases.findIndex(({ test }) => !test)] ?? end);
    };
    const casesBefore = (starts: readonly Label[]): void => {
      const last = cases[cases.length - 1 - starts.length];
      if (last === undefined) {
        dispatch(starts);
        return;
      }
      build.block('case', (start) => casesBefore([start, ...starts]));
      for (const statement of last.consequent) execute(at, statement);
    };
    casesBefore([]);
  });
}

/** `titles` are the labels that the source puts on this statement. */
export function execute(at: Site, node: AnyNode, titles: readonly string[] = []): void {
  if (!at.build.reachable) return;
  switch (node.type) {
    case 'EmptyStatement':
    case 'DebuggerStatement':
    case 'FunctionDeclaration':
      break;
    case 'ExpressionStatement':
      if (node.directive === undefined) perform(at, node.expression);
      break;
    case 'BlockStatement': {
      const inner = enterBlock(at, node.body);
      for (const statement of node.body) execute(inner, statement);
      break;
    }
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) {
        if (init || node.kind !== 'var')
          destructure(at, id, init ? meaningOf(at, init) : UNDEFINED, initialiseName);
      }
      break;
    case 'IfStatement':
      at.build.branch(
        condition(at, node.test),
        () => execute(at, node.consequent),
        () => node.alternate && execute(at, node.alternate),
      );
      break;
    case 'SwitchStatement':
      select(at, node);
      break;
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      loop(at, node, titles);
      break;
    case 'ForOfStatement':
      loopOver(at, node, titles);
      break;
    case 'LabeledStatement': {
      const { name } = node.label;
      at.build.block('break', (end) =>
        execute(withLabel(at, end, [`break ${name}`]), node.body, [...titles, name]),
      );
      break;
    }
    case 'BreakStatement':
      exit(at, node.label ? `break ${node.label.name}` : 'break');
      break;
    case 'ContinueStatement':
      exit(at, node.label ? `continue ${node.label.name}` : 'continue');
      break;
    case 'ReturnStatement':
      giveResult(at, node.argument);
      exit(at, 'return');
      break;
    default:
      throw at.source.refuse(node, `a kernel has no statement of this kind. ${USE_SYSTEM}`);
  }
}
