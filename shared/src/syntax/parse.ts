// flex reads a spec line by line, by other rules in each section, and so does this parser. Where a line is wrong, it
// goes on with what the author most likely meant, so that one mistake gives one finding.
import { rereading } from '../base/changes';
import { fix } from '../base/finding';
import { MAX_SPEC_LENGTH } from '../base/limits';
import { contentStart, restOfLine } from '../base/lines';
import { replace, span } from '../base/span';
import { parseDeclarations } from './declarations';
import { parseDefinition, readDefinitionsAsUsed } from './definition-modes';
import { RulesParser } from './rules';
import { POSIX_MODES, type SpecTree } from './tree';

/** How patterns are read, as far as flags on the command line decide it. */
export type Dialect = Pick<SpecTree, 'posix' | 'unicode'>;

/** Always yields a tree; mistakes are in its `findings`. */
export function parseSpec(text: string, dialect: Dialect = { posix: undefined, unicode: false }): SpecTree {
  const first = parseOnce(text, dialect);
  return first.actionWithScopeBrace === undefined
    ? first.tree
    : parseOnce(text, dialect, first.actionWithScopeBrace).tree;
}

function parseOnce(
  text: string,
  dialect: Dialect,
  knownUnclosed?: number,
): { tree: SpecTree; actionWithScopeBrace?: number } {
  const tree: SpecTree = {
    text,
    ...dialect,
    definitions: [],
    conditions: [],
    options: [],
    code: [],
    separators: [],
    scopes: [],
    rules: [],
    findings: [],
  };
  if (text.length > MAX_SPEC_LENGTH) {
    tree.findings.push({
      code: 'too-large',
      span: restOfLine(text.slice(0, 200), 0),
      message: 'This file is larger than 8 MB, the limit for a spec.',
    });
    return { tree };
  }
  if (!text.trimEnd().includes('\n') && text.includes('\r%%')) {
    const message =
      'The lines of this file end in a carriage return alone, which flex and C do not take for a line end. Save it with LF or CR LF.';
    const fixes = fix(
      'safe',
      'Change the line ends to LF',
      rereading(span(0, text.length)),
      replace(span(0, text.length), text.replace(/\r\n?/g, '\n')),
    );
    tree.findings.push({
      code: 'missing-separator',
      span: span(text.indexOf('\r%%') + 1, text.indexOf('\r%%') + 3),
      message,
      fixes,
    });
    return { tree };
  }
  const rulesStart = parseDeclarations(tree, contentStart(text));
  tree.posix ??= POSIX_MODES.find(
    (option) => tree.options.findLast(({ name }) => name.toLowerCase().endsWith(option))?.name.length === option.length,
  );
  const unicode = tree.options.findLast(({ name }) => /^(?:no)*unicode$/i.test(name));
  if (unicode) tree.unicode = /^(?:nono)*unicode$/i.test(unicode.name);
  for (const definition of tree.definitions) definition.source = parseDefinition(tree, definition, tree.unicode);
  const rules = new RulesParser(tree, knownUnclosed);
  rules.parse(rulesStart);
  readDefinitionsAsUsed(tree);
  return { tree, actionWithScopeBrace: rules.actionWithScopeBrace };
}
