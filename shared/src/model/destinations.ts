// Where `BEGIN(expression)` may lead when the expression is no condition's name. The answer is every condition that
// the spec's C code can put there, whatever order the code runs in, so it suits a map but not a simulation.
import { cached } from '../base/collections';
import { encloses, span, type Span } from '../base/span';
import { parseStatements, spell, type Statement } from '../syntax/c-statements';
import { closingIndex, isChanged, isMember, textAt, tokenizeC, type CToken } from '../syntax/c-tokens';
import { splitArguments, type Mention, type Routine } from './code-index';
import type { Condition } from './conditions';
import { armsOf, conditionOperands, type ConditionOperand } from './effects';
import type { Regex } from './regex';
import type { Spec } from './spec';

export interface Destinations {
  conditions: Set<Condition>;
  /** Whether it may hold an earlier `YY_START`. */
  maybeSaved: boolean;
  /** Whether it may hold a value that the text does not tell. */
  maybeUnknown: boolean;
}

type Tokens = readonly CToken[];

/** The action or function in whose run a condition is begun. */
export interface Caller {
  code: Tokens;
  /** For an action, what its rule matches. */
  pattern?: Regex;
}

export function destinationsOf(spec: Spec, target: ConditionOperand, caller: Caller): Destinations {
  const found: Destinations = { conditions: new Set(), maybeSaved: false, maybeUnknown: false };
  if ('name' in target) return { ...found, conditions: new Set([target]) };
  const values = new Values(spec, caller);
  const followed = new Set<string>();
  const pending: Tokens[] = [tokenizeC(target.text, span(0, target.text.length))];
  for (const expression of pending) {
    for (const arm of armsOf(expression)) {
      const [value] = conditionOperands(arm, spec.conditions);
      if ('name' in value) found.conditions.add(value);
      else if (value.dynamic !== 'unknown') found.maybeSaved = true;
      else if (!followed.has(value.text)) {
        followed.add(value.text);
        const sources = values.of(arm);
        if (sources.length === 0) found.maybeUnknown = true;
        pending.push(...sources);
      }
    }
  }
  if (found.conditions.size === 0 && !found.maybeSaved) found.maybeUnknown = true;
  return found;
}

/** Finds the expressions that give a variable, an array, a macro or a call its value. */
class Values {
  /** The bodies of the caller and of all that it calls. */
  private readonly running: Tokens[];
  private readonly called: Set<Routine>;
  private readonly skipped = new Map<Routine, Span[]>();

  constructor(
    private readonly spec: Spec,
    private readonly caller: Caller,
  ) {
    this.called = spec.code().routinesCalledBy(caller.code);
    this.running = [caller.code, ...[...this.called].map(({ body }) => body)];
  }

  of(expression: Tokens): Tokens[] {
    const bracket = expression.findLastIndex(
      ({ text }, index) => (text === '(' || text === '[') && closingIndex(expression, index) === expression.length - 1,
    );
    const index = (bracket < 0 ? expression.length : bracket) - 1;
    const isPath = expression
      .slice(0, index)
      .every(({ kind, text }) => kind === 'name' || /^(?:\.|->|::|[()*])$/.test(text));
    if (index < 0 || expression[index].kind !== 'name' || !isPath) return [];
    const name = expression[index].text;
    const routines = this.spec.code().routines.get(name);
    if (routines) return routines.flatMap((routine) => this.resultsOf(routine));
    if (textAt(expression, bracket) === '(') return [];
    return isMember(expression, index) ? this.ofMember(name) : this.ofVariable(name);
  }

  private resultsOf(routine: Routine): Tokens[] {
    const { kind, body } = routine;
    if (kind === 'macro') return [body];
    return body
      .flatMap(({ text }, index) => (text === 'return' ? [expressionAt(body, index + 1)] : []))
      .filter((value) => value.length > 0 && this.mayRun(value[0]));
  }

  private ofMember(name: string): Tokens[] {
    return this.spec.code().mentions(name).flatMap(assignedValues);
  }

  /** A variable that the running code declares is its own. Any other is shared by the whole spec. */
  private ofVariable(name: string): Tokens[] {
    const mentions = this.spec
      .code()
      .mentions(name)
      .filter(({ passage, index }) => !isMember(passage.tokens, index));
    const isIn = (body: Tokens, { token }: Mention): boolean => body.length > 0 && encloses(extentOf(body), token);
    const owners = this.running.filter((body) => mentions.some((each) => isIn(body, each) && isDeclared(each)));
    if (owners.length > 0)
      return mentions
        .filter((mention) => owners.some((body) => isIn(body, mention)) && this.mayRun(mention.token))
        .flatMap(assignedValues);
    const takers = this.spec
      .code()
      .functions()
      .filter(({ parameters }) => parameters?.includes(name));
    const passed = takers.flatMap((routine) =>
      this.spec
        .code()
        .mentions(routine.name.text)
        .filter((mention) => !isDeclared(mention))
        .flatMap(({ passage, index }) => argumentsFor(routine, name, passage.tokens, index)),
    );
    return [...mentions.flatMap(assignedValues), ...passed];
  }

  private mayRun(token: CToken): boolean {
    return [...this.called].every((routine) =>
      cached(this.skipped, routine, () => this.skippedCases(routine)).every((part) => !encloses(part, token)),
    );
  }

  /** The cases of a switch on a parameter that are passed by, since every call gives the label of another. */
  private skippedCases(routine: Routine): Span[] {
    const statements = parseStatements(routine.body).flatMap((each) => (each.kind === 'block' ? each.body : each));
    return statements.flatMap((statement) => {
      if (statement.kind !== 'switch') return [];
      const subject = spell(statement.subject);
      if (routine.body.some(({ text }, index) => text === subject && isChanged(routine.body, index))) return [];
      const given = this.running.flatMap((body) =>
        body.flatMap(({ text }, index) =>
          text === routine.name.text ? argumentsFor(routine, subject, body, index) : [],
        ),
      );
      return casesNotTaken(
        statement.body,
        given.flatMap((argument) => this.labelsFor(argument)),
      );
    });
  }

  /** How the labels that an argument selects would be written. The pattern tells what `yytext[0]` can be. */
  private labelsFor(argument: Tokens): string[] {
    const [text, { pattern }] = [spell(argument), this.caller];
    const isFirstByte = (text === 'yytext[0]' || text === '*yytext') && !this.spec.code().uses('yymore');
    if (!isFirstByte || !pattern || pattern.minLength === 0) return [text];
    return firstBytes(pattern).map((byte) => `'${String.fromCharCode(byte)}'`);
  }
}

function firstBytes(regex: Regex): readonly number[] {
  if (regex.kind === 'empty') return [];
  if (regex.kind === 'set') return regex.set.members;
  if (regex.kind === 'repeat') return firstBytes(regex.body);
  const required = regex.kind === 'sequence' ? regex.parts.findIndex(({ minLength }) => minLength > 0) : -1;
  const leading = required < 0 ? regex.parts : regex.parts.slice(0, required + 1);
  return [...new Set(leading.flatMap(firstBytes))];
}

function casesNotTaken(body: readonly Statement[], given: readonly string[]): Span[] {
  const labels = body.flatMap((each) => (each.kind === 'case' ? spell(each.label) : []));
  if (given.length === 0 || !given.every((value) => labels.includes(value))) return [];
  const skipped: Span[] = [];
  let isRunning = false;
  for (const statement of body) {
    if (statement.kind === 'case') isRunning ||= given.includes(spell(statement.label));
    else if (statement.kind === 'expression' && !isRunning && statement.tokens.length > 0)
      skipped.push(extentOf(statement.tokens));
    else if (statement.kind === 'jump') {
      if (!isRunning && statement.operand.length > 0) skipped.push(extentOf(statement.operand));
      isRunning = false;
    }
  }
  return skipped;
}

function extentOf(tokens: Tokens): Span {
  return span(tokens[0].start, tokens[tokens.length - 1].end);
}

/** Whether a type comes before the name. */
function isDeclared({ passage: { tokens }, index }: Mention): boolean {
  return (
    index > 0 && tokens[index - 1].kind === 'name' && !/^(?:else|do|return|case|BEGIN)$/.test(tokens[index - 1].text)
  );
}

/** What the call at this index passes for a parameter: one expression, or none. */
function argumentsFor({ parameters = [] }: Routine, parameter: string, tokens: Tokens, index: number): Tokens[] {
  const position = parameters.indexOf(parameter);
  if (position < 0 || textAt(tokens, index + 1) !== '(') return [];
  return splitArguments(tokens.slice(index + 2, closingIndex(tokens, index + 1))).slice(position, position + 1);
}

/** The right side of `name = …` or `name[i] = …`, or each element of an initializer. */
function assignedValues(mention: Mention): Tokens[] {
  const {
    passage: { tokens },
    index,
  } = mention;
  const equals = textAt(tokens, index + 1) === '[' ? closingIndex(tokens, index + 1) + 1 : index + 1;
  if (textAt(tokens, equals) !== '=') return [];
  const value = expressionAt(tokens, equals + 1);
  // In `int state = 0;` the number stands for "not set yet".
  if (isDeclared(mention) && spell(value) === '0') return [];
  if (textAt(value, 0) === '{') return splitArguments(value.slice(1, -1)).filter((element) => element.length > 0);
  return [value.slice(value.findLastIndex(({ text }) => text === '=') + 1)];
}

function expressionAt(tokens: Tokens, start: number): Tokens {
  let end = start;
  while (end < tokens.length && !/^[;,)\]}]$/.test(tokens[end].text))
    end = /^[([{]$/.test(tokens[end].text) ? closingIndex(tokens, end) + 1 : end + 1;
  return tokens.slice(start, end);
}
