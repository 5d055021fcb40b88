// Which grammar belongs to a spec. In doubt, none does.
import { basename } from 'node:path';
import type { Neighbours, SourceFile } from '../../../shared/src/service';

export const GRAMMAR_NAME = /\.(?:y|yy|ypp|yxx|y\+\+)(?:\.in)?$/;
const SPEC_NAME = /\.(?:l|ll|lex|flex|lpp|lxx|l\+\+)$/;
const YACC_HEADER = /^y[._]tab\.h+$/;

interface Evidence {
  specName: string;
  /** The names in the spec's folder. */
  entries: readonly string[];
  grammars: readonly SourceFile[];
  /** Whether the user has named the grammar. */
  isGiven: boolean;
  /** All headers that the code names. */
  included: readonly string[];
  /** Those of them that exist, and that no parser generator has written. */
  ownHeaders: ReadonlySet<string>;
}

function stemOf(path: string): string {
  return basename(path).replace(/(?:[._]tab)?\.[\w+]+(?:\.in)?$/, '');
}

/** What `calc-lexer` and `calc_parser` have in common. */
function subjectOf(path: string): string {
  return stemOf(path)
    .toLowerCase()
    .replace(/lex(?:er)?|scan(?:ner)?|pars(?:er|e)|gram(?:mar)?|yacc|[-_.]/g, '');
}

export function chooseGrammar(evidence: Evidence): Pick<Neighbours, 'grammar' | 'grammarHeader'> {
  const { specName, entries, grammars, isGiven, included, ownHeaders } = evidence;
  const generated = included.filter((name) => !ownHeaders.has(name));
  const headerOf = ({ path, text }: SourceFile): string | undefined => {
    const declared = /^[ \t]*%(?:defines|header)[ \t=]*"([^"\n]+)"/m.exec(text)?.[1];
    return generated.find(
      (name) => name.includes('.') && (stemOf(name) === stemOf(path) || basename(name) === basename(declared ?? '')),
    );
  };
  const yaccHeader = generated.find((name) => YACC_HEADER.test(basename(name)));
  const specs = entries.filter((name) => SPEC_NAME.test(name));
  // A spec that includes nothing of another file has no way to know the tokens, unless the grammar includes its scanner.
  const mayUse = ({ text }: SourceFile): boolean =>
    included.some((name) => !isStandard(name)) || /#\s*include\s*"(?:lex\.\w+|[\w.]+\.yy)\.c\w*"/.test(text);
  const isOnlyHeir = (grammar: SourceFile): boolean =>
    specs.filter((name) => subjectOf(name) === subjectOf(grammar.path)).length === 1;
  const tests: ((grammar: SourceFile) => boolean)[] = [
    () => isGiven,
    (grammar) => headerOf(grammar) !== undefined,
    // The parser may include the generated scanner.
    ({ text }) => ['c', 'cc', 'cpp'].some((ending) => text.includes(`#include "${stemOf(specName)}.${ending}"`)),
    (grammar) => mayUse(grammar) && stemOf(grammar.path) === stemOf(specName),
    (grammar) => mayUse(grammar) && subjectOf(grammar.path) === subjectOf(specName) && isOnlyHeir(grammar),
    (grammar) => grammars.length === 1 && mayUse(grammar) && specs.filter((name) => name !== specName).length === 0,
    () =>
      grammars.length === 1 &&
      yaccHeader !== undefined &&
      !specs.some((name) => stemOf(name) === stemOf(grammars[0].path)),
  ];
  const grammar = tests.map((test) => grammars.filter(test)).find(({ length }) => length === 1)?.[0];
  return grammar ? { grammar, grammarHeader: headerOf(grammar) ?? yaccHeader } : {};
}

function isStandard(name: string): boolean {
  return /^(?:\w+|(?:std\w+|string|strings|ctype|math|errno|assert|limits|unistd|malloc|conio|time)\.h)$/.test(name);
}
