// Random kernels, as text. To cover a new construct, add an entry to one of the tables or a rule to `GRAMMAR`.
//
// Numbers come in sorts, so that the precision rule of docs/kernels.md is known without asking the compiler:
//
//   neutral  reads no float field, so it is exact wherever it goes
//   single   comes from an f32 field, and goes only to f32 fields, single locals and tests
//   double   comes from an f64 field
//   exact    reads anything, and goes only where the rule forbids rounding
//
// Two marks say where the manual lets a kernel differ from JavaScript. `ROUND(x)` is a rounding to f32, and
// `ELEMENT(x)` makes NaN of a missing element. The kernel gets the text without them, but for a plus sign.
import fc from 'fast-check';
import { ARRAY_LENGTH, INTEGERS, MOODS, parametersFor } from './scene.js';

const OPERATORS = ['+', '-', '*', '/', '%'];
const BITWISE = ['&', '|', '^', '<<', '>>', '>>>'];
const COMPARISONS = ['<', '<=', '>', '>=', '==', '!=', '===', '!=='];
const OF_ONE = [
  '-',
  '+',
  ...['abs', 'sqrt', 'floor', 'ceil', 'round', 'trunc', 'sign', 'fround'].map((name) => `Math.${name}`),
];
const OF_TWO = ['Math.min', 'Math.max'];
const LITERALS = [
  ...[
    '0',
    '1',
    '2',
    '3',
    '(-1)',
    '(-0)',
    '255',
    '65536',
    '16777217',
    '2147483647',
    '2147483648',
    '4294967295',
  ],
  ...['9007199254740991', '0.1', '0.5', '(-2.5)', '1e-50', '1e39', 'NaN', 'Infinity', 'Math.PI'],
  ...['tuning.gain', 'tuning.steps'],
];

export const MARKS = { ROUND: Math.fround, ELEMENT: Number };

export function withoutMarks(text) {
  return text.replaceAll('ROUND', '').replaceAll('ELEMENT', ' +');
}

const pick = (choices) => fc.constantFrom(...choices);

/** A template whose holes are arbitraries. */
function text(strings, ...holes) {
  return fc.tuple(...holes).map((parts) => String.raw({ raw: strings }, ...parts));
}

/** The first choice is the one taken when the nesting is deep. */
function nested(depthIdentifier, maxDepth, ...choices) {
  return fc.oneof({ depthIdentifier, maxDepth, depthSize: 'medium' }, ...choices);
}

const expression = (leaf, ...choices) =>
  nested('expression', 3, { arbitrary: leaf, weight: choices.length }, ...choices);

const fields = (types, owners = ['a', 'b', 'shared']) => text`${pick(owners)}.${pick(types)}`;
const columns = (types) => fields(types, ['a', 'b']);

/** What every sort of number can do. `own` is of that sort, and `other` is what it may be mixed with. */
function arithmetic(own, other, test) {
  return [
    text`(${own} ${pick(OPERATORS)} ${other})`,
    text`(${other} ${pick(OPERATORS)} ${own})`,
    text`(${pick(OF_ONE)}(${own}))`,
    text`${pick(OF_TWO)}(${own}, ${other})`,
    text`(${test} ? ${own} : ${other})`,
    text`(${own} ${pick(['&&', '||'])} ${other})`,
  ];
}

/** Each loop has a counter of its own, which nothing else assigns, so that it ends. */
function loops(bound, body) {
  return [
    text`for (let i = 0; i < ${bound}; i++) { ${body} }`,
    text`for (let i = ${bound}; i >= 0; i -= 2) { ${body} }`,
    text`for (const i of ${pick(['lists.i8', 'own.u8', 'tables.short'])}) { ${body} }`,
    text`{ let i = 0; while (i++ < ${bound}) { ${body} } }`,
    text`{ let i = -1; do { ${body} } while (++i <= ${bound}); }`,
    text`for (const { a: { u8: i } } of near) { ${body} }`,
    text`for (const other of ${pick(['near', 'near.around(a.i8, b.f64)'])}) { const i = other.a.i8; ${body} }`,
    text`for (const other of knows.${pick(['targets', 'sources'])}(entity)) { const i = other & 7; ${body} }`,
  ];
}

const GRAMMAR = fc.letrec((tie) => {
  const [neutral, single, double, exact, test, index, simple] = [
    'neutral',
    'single',
    'double',
    'exact',
    'test',
    'index',
    'simple',
  ].map(tie);
  const counter = pick(['n', 'm', 'point.x']);
  const assign = pick(['=', '=', ...OPERATORS.map((operator) => `${operator}=`), '&&=', '||=']);
  const rounded = text`ROUND(${fc.oneof(single, neutral)})`;
  const element = (types) => text`ELEMENT(${fields(types, ['lists', 'own'])}[${index}])`;
  const literalMood = pick([...MOODS.map((one) => `'${one}'`), 'tuning.favourite']);
  const storedMood = fields(['mood', 'temper']);
  const mood = fc.oneof(
    storedMood,
    literalMood,
    pick(['word']),
    text`(tables.moods[${index}] ?? ${storedMood})`,
    text`(${test} ? ${storedMood} : ${literalMood})`,
  );
  const variable = fc.oneof(fields(INTEGERS), pick(['n', 'm', 'i', 'i', 'dt', 'time', 'frame']));
  const bound = fc.oneof(
    pick(['0', '3', 'lists.u8.length', `${ARRAY_LENGTH + 1}`]),
    text`Math.min(${fields(INTEGERS)}, 4)`,
  );
  const block = (statement) =>
    fc.array(statement, { minLength: 1, maxLength: 3 }).map((list) => list.join('\n'));
  const statement = (self, exits) =>
    nested(
      'statement',
      3,
      { arbitrary: simple, weight: 8 },
      text`if (${test}) { ${block(self)} }`,
      text`if (${test}) { ${block(self)} } else { ${block(self)} }`,
      {
        arbitrary: text`if (${test}) { ${fc.oneof(simple, pick(['']))} ${pick(exits)}; }`,
        weight: exits.length,
      },
      fc.oneof(
        text`switch (${storedMood}) { case 'wild': ${block(self)} default: ${simple} break; case 'calm': ${block(self)} }`,
        text`switch (${fields(INTEGERS)}) { case 0: case 1: ${block(self)} break; case n: ${simple} }`,
        text`if (${pick(['extra', 'extra !== undefined', 'extra != null', 'extra?.bool', 'a.bool && extra'])}) { extra.i32 += ${exact}; ${block(self)} extra.f32 = ${single}; }`,
        text`if (${pick(['!extra', 'extra === undefined', "extra?.mood !== 'calm'"])}) { ${pick(exits)}; } else { extra.u8 ^= ${neutral}; }`,
      ),
      { arbitrary: fc.oneof(...loops(bound, block(tie('inLoop')))), weight: 3 },
      text`few.each(({ spot: { u8: i } }) => { ${block(tie('statement'))} });`,
    );
  return {
    index: expression(pick(['i', 'n', '0', `${ARRAY_LENGTH - 1}`, 'a.u8']), exact),
    neutral: expression(
      fc.oneof(variable, variable, pick(LITERALS)),
      ...arithmetic(neutral, neutral, test),
      text`(${neutral} ${pick(['+', '-', '*'])} ${neutral})`,
      // Minifiers turn these into chains of && and || that mix booleans and numbers.
      fc.oneof(text`(${test} ? ${neutral} || m : m)`, text`(${test} ? m : ${neutral} && m)`),
      text`(+${test})`,
      element(INTEGERS),
      text`(${fc.oneof(neutral, exact)} ${pick(BITWISE)} ${fc.oneof(neutral, exact)})`,
      fc.oneof(text`(~${exact})`, text`Math.imul(${exact}, ${neutral})`, text`clamp(${neutral}, ${neutral})`),
      fc.oneof(
        pick(['random()']),
        text`(extra?.${pick(INTEGERS)} ?? ${neutral})`,
        text`(own.${pick(INTEGERS)}[${index}] ?? ${neutral})`,
        text`ELEMENT(tables.${pick(['short', 'long', 'real'])}[${index}])`,
      ),
      fc.oneof(
        text`ELEMENT(pair[${index}])`,
        text`(tables.rows[${index}]?.size ?? ${neutral})`,
        text`(tables.grid[${index}]?.[${index}] ?? ${neutral})`,
        text`(tables.byMood[tables.moods[${index}]]?.size ?? ${neutral})`,
        text`tables.byMood[${storedMood}].size`,
        text`sorted(${neutral}, point.x).${pick(['low', 'high'])}`,
      ),
      fc.oneof(
        text`(before.get(${fc.oneof(pick(['entity', 'entity - 1']), exact)})?.${pick(INTEGERS)} ?? ${neutral})`,
        text`(${pick(['near.nearest()?.a?.i16', 'first?.spot.u8', 'knows.sources(n).length'])} ?? ${neutral})`,
      ),
      fc.oneof(text`(${counter} ${assign} ${neutral})`, text`(${counter}++)`, text`(--${counter})`),
    ),
    single: expression(
      fc.oneof(fields(['f32']), pick(['s'])),
      ...arithmetic(single, rounded, test).map((result) => text`ROUND(${result})`),
      element(['f32']),
    ),
    double: expression(
      fc.oneof(fields(['f64']), pick(['d', 'entity'])),
      ...arithmetic(double, exact, test),
      element(['f64']),
    ),
    exact: expression(
      fc.oneof(fields(['f32']), variable),
      neutral,
      double,
      ...arithmetic(exact, exact, test),
    ),
    // No test is a constant, since a minifier would drop one arm and might take an f32 field with it.
    test: expression(
      fc.oneof(fields(['bool']), pick(['flag']), text`(${variable} ${pick(COMPARISONS)} ${pick(LITERALS)})`),
      text`(${variable} ${pick(COMPARISONS)} ${neutral})`,
      text`(${single} ${pick(COMPARISONS)} ${fc.oneof(single, neutral)})`,
      text`(${pick(LITERALS)} ${pick(COMPARISONS)} ${single})`,
      text`(${storedMood} ${pick(['===', '!=='])} ${mood})`,
      text`(${double} ${pick(COMPARISONS)} ${exact})`,
      // The call keeps the sides of a tested `?:` together, and so exact.
      text`(!${fc.oneof(test, variable, single, text`Math.abs(${double})`)})`,
      text`(${test} ${pick(['&&', '||', '===', '!='])} ${test})`,
    ),
    simple: fc.oneof(
      text`${columns(INTEGERS)} ${assign} ${fc.oneof(neutral, exact)};`,
      text`${columns(INTEGERS)}${pick(['++', '--'])};`,
      text`${columns(['f64'])} ${assign} ${exact};`,
      text`${columns(['f32'])} = ${fc.oneof(single, neutral, double)};`,
      text`${pick(['a.f32', 'b.f32'])} ${assign} ${rounded};`,
      text`${columns(['bool'])} = ${test};`,
      text`${counter} ${assign} ${neutral};`,
      text`s = ${rounded};`,
      text`d ${assign} ${exact};`,
      text`flag = ${test};`,
      text`${fc.oneof(columns(INTEGERS), counter)} ${pick(BITWISE)}= ${exact};`,
      text`${fc.oneof(columns(['mood', 'temper']), pick(['word']))} = ${mood};`,
      text`own.${pick([...INTEGERS, 'f64'])}[${index}] ${pick(['=', '+=', '|='])} ${exact};`,
      text`pair[${exact} & 1] ${assign} ${neutral};`,
      text`own.f32[${index}] = ${single};`,
      text`${pick(['total', 'least', 'most'])}.add(${exact});`,
      fc.oneof(text`bump(${pick(['a', 'b'])}, ${exact});`, text`if (${test}) commands.destroy(entity);`),
      text`{ const t = ${neutral}; ${columns([...INTEGERS, 'f64'])} = t ${pick(OPERATORS)} t; }`,
    ),
    inLoop: statement(tie('inLoop'), ['return', 'break', 'continue']),
    statement: statement(tie('statement'), ['return']),
  };
});

/** Arithmetic on indices, which scalar code guesses to be small integers. The data often prove it wrong. */
const INDEXING = fc.letrec((tie) => {
  const [whole, index, statement] = ['whole', 'index', 'statement'].map(tie);
  const local = pick(['n', 'm']);
  const read = text`ELEMENT(${pick(['tables.long', 'tables.short', 'tables.real', 'lists.i32', 'own.i8', 'own.u32', 'pair'])}[${index}])`;
  const test = text`${whole} ${pick(COMPARISONS)} ${whole}`;
  const simple = fc.oneof(
    {
      arbitrary: text`${pick(['b.f64', 'a.i32', 'a.u8', 'n', 'm', 'd'])} ${pick(['=', '+='])} ${read};`,
      weight: 6,
    },
    { arbitrary: text`${local} ${pick(['=', '+=', '-=', '*=', '%='])} ${whole};`, weight: 3 },
    // The quotient shows the sign of a zero.
    {
      arbitrary: text`{ const t = ${whole}; a.f64 = 1 / t; b.u32 = t; d += tables.long[t] ?? 0.5; }`,
      weight: 3,
    },
    text`${columns(INTEGERS)} += ${whole};`,
    fc.oneof(
      text`own.i8[${index}] = ${whole};`,
      text`total.add(${read});`,
      text`m += Math.floor(random() * 3);`,
      text`if (${test}) commands.destroy(entity);`,
      text`n = before.get(entity - 1)?.${pick(INTEGERS)} ?? 0;`,
    ),
  );
  return {
    whole: nested(
      'whole',
      3,
      { arbitrary: fc.oneof(fields(INTEGERS), pick(['n', 'm', 'i', 'frame'])), weight: 5 },
      pick(['0', '1', '2', '5', '(-1)', '(-0)', '65536', '536870911', '(-536870912)', '2147483647']),
      { arbitrary: text`(${whole} ${pick(['+', '-', '*', '%'])} ${whole})`, weight: 5 },
      text`(${pick(['-', 'Math.abs'])}(${whole}))`,
      text`Math.${pick(['floor', 'ceil', 'trunc'])}(${fc.oneof(fields(['f64']), text`${whole} / ${whole}`)})`,
      fc.oneof(text`${pick(OF_TWO)}(${whole}, ${whole})`, text`(${test} ? ${whole} : ${whole})`, read),
    ),
    index: fc.oneof(
      whole,
      text`${whole} % ${pick(['4', '5', 'a.u8', 'shared.i32'])}`,
      text`Math.abs(${whole}) % 4`,
    ),
    statement: nested(
      'indexing',
      2,
      { arbitrary: simple, weight: 4 },
      text`if (${test}) { ${statement} } else { ${fc.oneof(statement, pick(['return;']))} }`,
      text`{ const from = ${whole}; for (let i = from, rounds = 0; i < ${whole} && rounds < 4; i++, rounds++) { ${statement} ${statement} } }`,
      fc.oneof(...loops(pick(['3']), statement)),
    ),
  };
});

const statementsOf = ({ statement }) =>
  fc.array(statement, { minLength: 1, maxLength: 6 }).map((list) => list.join('\n'));

/** Its last line makes the locals visible. */
const bodyOf = (grammar) => text`{
const i = 1, point = { x: a.i16 }, pair = [a.u8, 2];
let n = ${fields(INTEGERS)}, m = ${pick(['0', '7', 'a.i8'])}, s = b.f32, d = b.f64, flag = shared.bool, word = a.mood;
${statementsOf(grammar)}
${pick(['', 'b.i32 = n; b.u16 = m; b.f64 = point.x;', 'b.f64 = n; b.u32 = m; b.i32 = pair[0] - pair[1];', 'b.f32 = s; b.f64 = d; b.bool = flag; b.temper = word;'])}
}`;

/** The text of an `each` function, with marks. */
const programOf = (grammar) => bodyOf(grammar).map((block) => `(${parametersFor(block)}) => ${block}`);

export const program = programOf(GRAMMAR);
export const indexingProgram = programOf(INDEXING);
