// The parser calls yylex in one way, and the scanner defines it in another.
// A build can pass flags that we do not see, so a mere lack of an option proves nothing: the spec must show its side.
import { changing } from '../base/changes';
import { fix, type Finding } from '../base/finding';
import { replace, span, type Edit, type Span } from '../base/span';
import type { Mention } from '../model/code-index';
import { grammarOf, type Grammar } from '../model/grammar';
import {
  hasUnreadHeaders,
  headerFacts,
  isDefinedAnywhere,
  isNamedOutside,
  parserHasUnreadHeaders,
} from '../model/outside-code';
import type { Spec } from '../model/spec';
import { fileName, isConditional, isInAction } from '../model/token-uses';
import { addOption } from '../rewrite/additions';
import { isDotOrArrow, isMember, textAt } from '../syntax/c-tokens';
import type { CheckContext } from './context';

/** Whether other code may stand between the parser and the scanner. */
export function mayHaveWrapper(spec: Spec, grammar: Grammar): boolean {
  return (spec.options.value('prefix') ?? 'yy') !== (grammar.prefix?.text ?? 'yy') || hasOwnCall(spec, grammar);
}

function hasOwnCall(spec: Spec, grammar: Grammar): boolean {
  const names = ['YY_DECL', 'YYLEX', 'YYLEX_PARAM', 'yylex', `${grammar.prefix?.text ?? 'yy'}lex`];
  return (
    spec.options.isOn('c++') ||
    (grammar.defines.get('api.push-pull') ?? 'pull') !== 'pull' ||
    names.some((name) => isDefinedAnywhere(spec, grammar, name))
  );
}

/** The uses of `name.member` in actions. None if the spec may have a variable or macro of its own by that name. */
function dottedUses(spec: Spec, name: string): Mention[] {
  const mentions = spec
    .code()
    .mentions(name)
    .filter(({ passage, index }) => !isMember(passage.tokens, index));
  const isOwn = ({ passage: { tokens }, index }: Mention): boolean =>
    !isDotOrArrow(tokens, index + 1) && /^(?:\w*|&|,)$/.test(textAt(tokens, index - 1));
  if (mentions.some(isOwn) || headerFacts(spec, name).some(({ defined }) => defined.has(name))) return [];
  return mentions.filter(
    (mention) =>
      textAt(mention.passage.tokens, mention.index + 1) === '.' && isInAction(mention) && !isConditional(mention),
  );
}

function arrowsFor(uses: readonly Mention[]): Edit[] {
  return uses.map(({ passage, index }) => replace(passage.tokens[index + 1], '->'));
}

export function dottedPointers({ spec }: CheckContext): Finding[] {
  const pointers = [
    ['yylval', 'bison-bridge'],
    ['yylloc', 'bison-locations'],
  ];
  return pointers.flatMap(([name, option]): Finding[] => {
    const uses = spec.options.isOn(option) ? dottedUses(spec, name) : [];
    if (uses.length === 0) return [];
    const { passage, index, token } = uses[0];
    return [
      {
        code: 'calling-convention',
        span: span(token.start, passage.tokens[index + 1].end),
        message: `With %option ${option}, ${name} is a pointer, so this does not compile. Write ${name}-> instead.`,
        fixes: fix('likely', `Change to ${name}->`, changing('code'), ...arrowsFor(uses)),
      },
    ];
  });
}

export function callingConvention({ spec }: CheckContext): Finding[] {
  const grammar = grammarOf(spec);
  if (!grammar?.isWhole || grammar.isCpp || hasOwnCall(spec, grammar)) return [];
  const fault =
    missingGlobal(spec, grammar) ??
    (parserHasUnreadHeaders(spec, grammar) ? undefined : (prefixFault(spec, grammar) ?? argumentFault(spec, grammar)));
  return fault && !hasUnreadHeaders(spec, grammar) ? [{ code: 'calling-convention', ...fault }] : [];
}

type Fault = Omit<Finding, 'code'>;

/** The spec uses the global yylval, and the parser has none. */
function missingGlobal(spec: Spec, grammar: Grammar): Fault | undefined {
  const uses = spec.options.isOn('bison-bridge') ? [] : dottedUses(spec, 'yylval');
  if (uses.length === 0 || isNamedOutside(spec, grammar, 'yylval')) return undefined;
  const [file, { token }] = [fileName(grammar.file.path), uses[0]];
  if (grammar.isPure) {
    const option = grammar.hasLocations ? 'bison-bridge bison-locations' : 'bison-bridge';
    const arrows = arrowsFor([...uses, ...(grammar.hasLocations ? dottedUses(spec, 'yylloc') : [])]);
    return {
      span: token,
      message: `The parser of ${file} is pure: it has no global yylval, and passes yylex a pointer. Add %option ${option}, and write yylval->.`,
      fixes: fix('likely', `Add %option ${option}`, changing('options', 'code'), addOption(spec, option), ...arrows),
    };
  }
  const name = `${grammar.prefix?.text ?? 'yy'}lval`;
  // With no header between them, the scanner may be included where the parser's own macros rename yylval.
  if (name === 'yylval' || spec.neighbours.grammarHeader === undefined) return undefined;
  return {
    span: token,
    message: `Because of its prefix, ${file} calls this variable ${name}. flex's own prefix does not rename yylval.`,
    fixes: fix('likely', `Change to ${name}`, changing('code'), ...uses.map((use) => replace(use.token, name))),
  };
}

/** Prefixes that are far apart are meant so: a function in a third file joins the two. */
function prefixFault(spec: Spec, grammar: Grammar): Fault | undefined {
  const [ours, theirs] = [spec.options.value('prefix'), grammar.prefix?.text];
  const where = spec.tree.options.findLast(({ name }) => name === 'prefix')?.valueSpan;
  if (!where || ours === undefined || theirs === undefined || ours === theirs) return undefined;
  const bare = (prefix: string): string => prefix.toLowerCase().replaceAll('_', '');
  const isCalled = isNamedOutside(spec, grammar, `${ours}lex`);
  if (bare(ours) !== bare(theirs) || isCalled) return undefined;
  return {
    span: where,
    message: `The scanner defines ${ours}lex, but the parser of ${fileName(grammar.file.path)} calls ${theirs}lex.`,
    fixes: fix('likely', `Change the prefix to ${theirs}`, changing('options'), replace(where, theirs)),
  };
}

function argumentFault(spec: Spec, grammar: Grammar): Fault | undefined {
  if (mayHaveWrapper(spec, grammar)) return undefined;
  const written = (option: string): Span | undefined =>
    spec.options.isOn(option) ? spec.options.spanOf(option) : undefined;
  const [bridge, locations, reentrant] = ['bison-bridge', 'bison-locations', 'reentrant'].map(written);
  const parser = `the parser of ${fileName(grammar.file.path)}`;
  // A parser that is not pure can still pass pointers, as parameters of its own.
  if (bridge && !grammar.isPure && grammar.lexParams.length <= (reentrant ? 1 : 0))
    return {
      span: bridge,
      message: `This yylex takes a pointer to the token's value, but ${parser} passes none. Add %define api.pure to the grammar.`,
    };
  if (locations && grammar.isPure && !grammar.hasLocations && grammar.lexParams.length <= (reentrant ? 1 : 0))
    return {
      span: locations,
      message: `This yylex takes a pointer to the token's location, but ${parser} passes none. Add %locations to the grammar.`,
    };
  // Without a scanner after it, a surplus argument does no harm.
  if (bridge && reentrant && grammar.isPure && grammar.hasLocations && !spec.options.isOn('bison-locations'))
    return {
      span: bridge,
      message: `This yylex takes no location, but ${parser} passes one before the scanner. Add %option bison-locations.`,
      fixes: fix('likely', 'Add %option bison-locations', changing('options'), addOption(spec, 'bison-locations')),
    };
  if (reentrant && grammar.lexParams.length === 0)
    return {
      span: reentrant,
      message: `A reentrant yylex takes the scanner, but ${parser} does not pass it. Add %param {void *scanner} to the grammar.`,
    };
  return undefined;
}
