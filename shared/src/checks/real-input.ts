// Scanners that work on their author's files, and fail on a file without a last newline, with CR LF, or in UTF-8.
import { showExample } from '../base/bytes';
import { changing } from '../base/changes';
import { addIfNew } from '../base/collections';
import { fix, type Finding } from '../base/finding';
import { insert, replace, span, textOf, type Edit } from '../base/span';
import { INPUT_MOVERS, isSilent, leadsTo, returnedBy } from '../model/action-kinds';
import type { Condition } from '../model/conditions';
import { bytesIn, shortestText } from '../model/regex-parts';
import { describeRule, type SoundRule, type Spec } from '../model/spec';
import type { CToken } from '../syntax/c-tokens';
import { walkPattern, type ClassNode, type PatternNode } from '../syntax/tree';
import type { DfaContext } from './context';
import { delimitedIn, isPunctuation } from './delimiters';
import { bestMatch, bytesOf, conditionsTaking, exampleIn, inCondition, textOfBytes } from './examples';

function takerOf(spec: Spec, rule: SoundRule | undefined): string {
  return rule ? describeRule(spec, rule) : 'the default rule';
}

export function finalNewlines(context: DfaContext): Finding[] {
  const { spec } = context;
  return spec.soundRules.flatMap((rule): Finding[] => {
    const { head, tail, whole } = rule.meaning;
    if (!head.hasWideClass || !whole.matchesNewline) return [];
    const lookahead = textOfBytes(shortestText(tail && tail.minLength <= 2 ? [tail] : []));
    for (const { opener, closer, part } of delimitedIn(head)) {
      if (part.matchesNewline || !isPunctuation(opener) || !/^\r?\n$/.test(closer + lookahead)) continue;
      const input = bytesOf(`${opener} a`);
      // A rule for the opener alone is there for this case.
      const isLost = (each: Condition): boolean => {
        const { rule: other, length } = bestMatch(context, each, input);
        return (
          length < Math.min(opener.length, 2) || (length < input.length && (other?.meaning.head.hasWideClass ?? true))
        );
      };
      const condition = conditionsTaking(context, rule, [...input, ...bytesOf(closer + lookahead)]).find(isLost);
      // A string that the end of its line cuts off is an error anyway.
      if (!condition || /["']/.test(opener)) continue;
      return [
        {
          code: 'needs-final-newline',
          span: rule.node.source,
          message: inCondition(
            condition,
            `This rule needs a newline, and a file may end without one. Then ${showExample(input)} on the last line goes to other rules, first to ${takerOf(spec, bestMatch(context, condition, input).rule)}.`,
          ),
          example: exampleIn(condition, input),
          fixes: withoutNewline(spec, rule),
        },
      ];
    }
    return [];
  });
}

function withoutNewline(spec: Spec, { node: { source }, action }: SoundRule): Finding['fixes'] {
  const change = (title: string, edit: Edit): Finding['fixes'] => fix('likely', title, changing('patterns'), edit);
  if (source.pattern?.atLineEnd) return change('Remove the $', replace(span(source.end - 1, source.end), ''));
  const isLast =
    source.pattern?.head.kind === 'sequence' &&
    !source.pattern.trailing &&
    /(?:\\n|"\\n"|\[\\n\])$/.test(textOf(spec.text, source));
  // An action that reads the text may count on the newline.
  return isLast && !leadsTo(spec, ['yytext', 'yyleng'])(action)
    ? change('Make the newline optional', insert(source.end, '?'))
    : undefined;
}

export function carriageReturns(context: DfaContext): Finding[] {
  const { spec } = context;
  const [initial] = spec.conditions.all;
  const input = bytesOf('\r\n');
  const [blank, newline, stray] = [' ', '\n', '\r\n'].map(
    (text) => bestMatch(context, initial, bytesOf(`a${text}`), 1).rule,
  );
  const takesOnlyBlanks = (rule: SoundRule | undefined): rule is SoundRule =>
    rule !== undefined && bytesIn(rule.meaning.head).members.every((byte) => byte <= 32);
  if (!takesOnlyBlanks(blank) || !takesOnlyBlanks(newline) || !isSilent(spec, blank.action)) return [];
  if (bestMatch(context, initial, input).rule !== stray) return [];
  // The default rule copies it, which does no harm in a filter.
  const isHarmless = stray
    ? bytesIn(stray.meaning.head).members.length < 64 ||
      isSilent(spec, stray.action) ||
      spec
        .code()
        .tokensOf(stray.action)
        .every(({ text }) => /^(?:ECHO|[{};])$/.test(text)) ||
      leadsTo(spec, INPUT_MOVERS)(stray.action) ||
      /'\\r'/.test(textOf(spec.text, stray.node))
    : !spec.options.isOff('default');
  if (isHarmless) return [];
  const blanks = classWithBlank(spec, blank);
  return [
    {
      code: 'missing-carriage-return',
      span: blank.node.source,
      message: `These blanks lack \\r. A file from Windows ends its lines in "\\r\\n", and each \\r goes to ${takerOf(spec, stray)}.`,
      example: exampleIn(initial, input),
      fixes:
        blanks &&
        fix(
          'likely',
          'Add \\r to the class',
          { parts: ['definitions', 'patterns'], within: span(0, spec.text.length) },
          insert(blanks.items.find((item) => textOf(spec.text, item) === '\\n')?.start ?? blanks.end - 1, '\\r'),
        ),
    },
  ];
}

/** In the rule, or in a definition that it names. */
function classWithBlank(spec: Spec, { node }: SoundRule): ClassNode | undefined {
  const named = node.source.references.flatMap(({ name }) => spec.definitions.get(name)?.node.source ?? []);
  const classes: ClassNode[] = [];
  const add = (part: PatternNode): void => {
    if (part.kind === 'class' && !part.negated) classes.push(part);
  };
  for (const { pattern } of [node.source, ...named]) if (pattern) walkPattern(pattern, add);
  return classes.find((each) => / |\[:blank:\]/.test(textOf(spec.text, each)));
}

export function negativeTokens(context: DfaContext): Finding[] {
  const { spec, entered, trials } = context;
  const code = spec.code();
  const input = bytesOf('é');
  const seen = new Set<SoundRule | undefined>([undefined]);
  return [...entered].flatMap((condition): Finding[] => {
    const { rule, length } = bestMatch(context, condition, input);
    if (!addIfNew(seen, rule) || !rule || rule.meaning.tail || spec.options.sevenBit) return [];
    if (!code.actionsLeadingTo(['yytext', 'YYText']).has(rule.action)) return [];
    const returns = returnedBy(spec, rule.action);
    const mayBeByte = (value: readonly CToken[]): boolean =>
      value.some(({ kind, text }) => kind === 'name' && text !== text.toUpperCase());
    if (!returns.some(mayBeByte)) return [];
    const { end, returned } = trials.ofAction(rule.action, {
      condition,
      text: input.slice(0, length),
      rest: input.slice(length),
    });
    if (end !== 'returns' || returned !== input[0] - 256) return [];
    const plain = returns.find((value) =>
      /^\(?(?:yytext\[0\]|\*yytext)\)?$/.test(value.map(({ text }) => text).join('')),
    );
    return [
      {
        code: 'negative-token',
        span: plain ? span(plain[0].start, plain[plain.length - 1].end) : rule.node.source,
        message: inCondition(
          condition,
          `For "é" in UTF-8, this returns ${returned} where char is signed, and a parser takes a negative token for the end of the input. Cast the byte to unsigned char.`,
        ),
        example: exampleIn(condition, input),
        fixes:
          plain &&
          fix(
            'likely',
            'Cast to unsigned char',
            changing('code', 'rules'),
            insert(plain[0].start, `${/\w/.test(spec.text[plain[0].start - 1]) ? ' ' : ''}(unsigned char) `),
          ),
      },
    ];
  });
}
