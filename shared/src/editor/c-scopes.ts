// Which declaration a name in a spec's C or in its headers means. A name that cannot be placed surely means nothing.
import { cached, groupBy, lazy, oncePer } from '../base/collections';
import { span, touches } from '../base/span';
import { declaredInBlock, declaredInFile, macrosIn, parametersIn, type Declared, type Origin } from '../c/declared';
import type { TypeNode } from '../c/tree';
import { perFile, tokensOfFile } from '../model/neighbours';
import { ruleNodeAt, type Spec } from '../model/spec';
import { C_KEYWORDS, isMember, textAt, tokenizeC, type CToken } from '../syntax/c-tokens';
import type { ActionNode, CodeNode } from '../syntax/tree';

/** A token among its neighbours. `path` is that of a header. */
export interface Site {
  path?: string;
  tokens: readonly CToken[];
  index: number;
}

/** How many members and typedefs are followed from one name. */
const MOST_STEPS = 24;

const declaredInHeader = perFile((file) => declaredInFile(tokensOfFile(file), file));
export const scopesOf = oncePer((spec: Spec): CScopes => new CScopes(spec));

export class CScopes {
  /** What the spec declares outside yylex(), and all its macros. */
  readonly own: readonly Declared[];
  private readonly origin: Origin;
  private readonly actionLocals = new Map<ActionNode | CodeNode, Declared[]>();
  private readonly all = lazy(() => [...this.own, ...this.spec.neighbours.headers.flatMap(declaredInHeader)]);
  private readonly byName = lazy(() => groupBy(this.all(), ({ name }) => name.text));
  private readonly routinesByPath = lazy(() =>
    groupBy(
      this.all().filter(({ locals }) => locals),
      ({ origin }) => origin.path,
    ),
  );
  /** The parameters of yylex(), and the variables before the first rule. */
  private readonly prologue = lazy((): Declared[] => {
    const { text, separators } = this.spec.tree;
    const end = separators.at(1)?.start ?? text.length;
    const head = this.spec.code().routines.get('YY_DECL')?.at(0)?.body ?? [];
    return [...parametersIn(head, this.origin, end), ...declaredInBlock(this.tokensIn('prologue'), this.origin, end)];
  });

  constructor(private readonly spec: Spec) {
    this.origin = { text: spec.text };
    const inActions = spec.tree.rules.flatMap(({ action }) =>
      spec
        .code()
        .tokensOf(action)
        .filter(({ parts }) => parts),
    );
    this.own = [
      ...declaredInFile(this.tokensIn('top', 'declarations'), this.origin),
      ...macrosIn([...this.tokensIn('prologue', 'between-rules'), ...inActions], this.origin),
      ...declaredInFile(this.tokensIn('user'), this.origin),
    ];
  }

  /** All declarations of the one thing that the name means. */
  resolve(site: Site, steps: number = 0): Declared[] {
    const { path, tokens, index } = site;
    const { text, start } = tokens[index];
    const named = this.byName().get(text) ?? [];
    const locals = this.localsAt(path, start).filter(({ name }) => name.text === text);
    const isHere = ({ name, origin }: Declared): boolean => name.start === start && origin.path === path;
    const here = named.find(isHere) ?? locals.find(isHere);
    if (here?.owner !== undefined) return [...named, ...locals].filter(({ owner }) => owner === here.owner);
    if (isMember(tokens, index)) {
      const owner = this.ownerBefore(site, steps);
      const members = [...named, ...locals].filter((each) => owner !== undefined && each.owner === owner);
      if (members.length > 0 || !this.isQualifiedGlobal(site)) return members;
      return named.filter((each) => each.owner === undefined);
    }
    if (textAt(tokens, index - 1) === 'goto') return [];
    const wantsTag = here?.kind === 'tag' || /^(?:struct|union|enum|class)$/.test(textAt(tokens, index - 1));
    const fits = ({ kind, owner }: Declared): boolean => owner === undefined && (kind === 'tag') === wantsTag;
    const [local, globals] = [locals.findLast(fits), named.filter(fits)];
    if (local && (local.isDefinition || globals.length === 0)) return sameLocal(local, locals);
    const self = wantsTag || here ? undefined : this.classAt(path, start);
    const members = self === undefined ? [] : named.filter(({ owner }) => owner === self);
    // In C++ a tag is a type's name.
    const tags = named.filter(({ kind }) => kind === 'tag');
    const isConstructor = text === self;
    return members.length > 0 && !isConstructor ? members : globals.length > 0 ? globals : tags;
  }

  /** What a bare name in the spec can mean at the offset. A later one hides an earlier one of the same name. */
  visibleAt(offset: number): Declared[] {
    const self = this.classAt(undefined, offset);
    return [
      ...this.all().filter(({ owner, isDefinition }) => owner === undefined && !isDefinition),
      ...this.all().filter(({ owner, isDefinition }) => owner === undefined && isDefinition),
      ...(self === undefined ? [] : this.all().filter(({ owner }) => owner === self)),
      ...this.localsAt(undefined, offset).filter(({ owner }) => owner === undefined),
    ];
  }

  /** The members that can stand at the site, which follows `.`, `->` or `::`. It need not hold a token yet. */
  membersAt(site: Site): Declared[] {
    const owner = this.ownerBefore(site, 0);
    const locals = this.localsAt(site.path, site.tokens[site.index - 1].start);
    return owner === undefined ? [] : [...this.all(), ...locals].filter((each) => each.owner === owner);
  }

  private tokensIn(...places: CodeNode['place'][]): CToken[] {
    const { tree } = this.spec;
    return tree.code.filter(({ place }) => places.includes(place)).flatMap((node) => this.spec.code().tokensOf(node));
  }

  private routinesAt(path: string | undefined, offset: number): Declared[] {
    return (this.routinesByPath().get(path) ?? []).filter(({ whole }) => touches(whole, offset));
  }

  private isInRules(path: string | undefined, offset: number): boolean {
    const [first, second] = [0, 1].map((index) => this.spec.tree.separators.at(index)?.start ?? Infinity);
    return path === undefined && first < offset && offset <= second;
  }

  /** The outermost come first. */
  private localsAt(path: string | undefined, offset: number): Declared[] {
    const routines = this.routinesAt(path, offset);
    // These macros are expanded in yylex(), wherever they are defined.
    const isInHook = routines.some(({ name }) => /^YY_(?:USER_ACTION|USER_INIT|DECL)$/.test(name.text));
    const action = path === undefined ? ruleNodeAt(this.spec.tree, offset)?.action : undefined;
    const inAction =
      action &&
      cached(this.actionLocals, action, () =>
        declaredInBlock(this.spec.code().tokensOf(action), this.origin, action.end),
      );
    const isVisible = ({ name, scope }: Declared): boolean => name.start <= offset && offset <= (scope?.end ?? offset);
    return [
      ...(isInHook ? this.prologue() : this.isInRules(path, offset) ? this.prologue().filter(isVisible) : []),
      ...[...(inAction ?? []), ...routines.flatMap(({ locals }) => locals?.() ?? [])].filter(isVisible),
    ];
  }

  /** The class whose method holds the offset. */
  private classAt(path: string | undefined, offset: number): string | undefined {
    if (this.isInRules(path, offset)) return this.spec.options.value('yyclass')?.replace(/.*::/, '');
    return this.routinesAt(path, offset).find(({ owner }) => owner !== undefined)?.owner;
  }

  /** As in `::name`, or after a namespace or an enum of these files. */
  private isQualifiedGlobal({ tokens, index }: Site): boolean {
    if (textAt(tokens, index - 1) !== '::') return false;
    const qualifier = textAt(tokens, index - 2);
    if (!/^[\w>]/.test(qualifier) || C_KEYWORDS.has(qualifier)) return true;
    return (this.byName().get(qualifier) ?? []).some(({ kind, base }) => kind === 'namespace' || base?.kind === 'enum');
  }

  /** The tag of the type of what stands before the `.`, `->` or `::`. */
  private ownerBefore({ path, tokens, index }: Site, steps: number): string | undefined {
    let at = index - 2;
    if (textAt(tokens, index - 1) === '::') return this.tagOfName(textAt(tokens, at), steps);
    while (/^[)\]]$/.test(textAt(tokens, at))) at = openingIndex(tokens, at) - 1;
    if (at < 0 || tokens[at].kind !== 'name' || steps > MOST_STEPS) return undefined;
    if (tokens[at].text === 'this') return this.classAt(path, tokens[at].start);
    if (tokens[at].text === 'yyextra') return this.tagOfName(this.extraType(), steps);
    const object = this.resolve({ path, tokens, index: at }, steps + 1).find(({ base }) => base);
    return object?.base && this.tagOf(object.base, steps);
  }

  private extraType(): string {
    const option = this.spec.options.value('extra-type');
    const macro = this.byName().get('YY_EXTRA_TYPE')?.at(0);
    const tokens =
      option !== undefined
        ? tokenizeC(option, span(0, option.length))
        : macro && tokenizeC(macro.origin.text, span(macro.name.end, macro.whole.end));
    return tokens?.findLast(({ kind, text }) => kind === 'name' && !C_KEYWORDS.has(text))?.text ?? '';
  }

  private tagOf(type: TypeNode, steps: number): string | undefined {
    if (type.kind === 'record' || type.kind === 'enum') return type.tag;
    if (type.kind !== 'named' || type.words.length !== 1) return undefined;
    const name = type.words[0].replace(/^(?:std::)?(?:unique|shared)_ptr<(.*)>$/, '$1');
    return /^std::|</.test(name) ? undefined : this.tagOfName(name.replace(/.*::/, ''), steps);
  }

  private tagOfName(name: string, steps: number): string | undefined {
    const named = this.byName().get(name) ?? [];
    const alias = named.find(({ kind }) => kind === 'type')?.base;
    return alias && steps <= MOST_STEPS ? this.tagOf(alias, steps + 1) : name;
  }
}

/** An old-style parameter is named in the list, and then declared. */
function sameLocal(local: Declared, locals: readonly Declared[]): Declared[] {
  const isListed = ({ whole, name }: Declared): boolean => whole.start === name.start && whole.end === name.end;
  const twins = locals.filter((each) => each !== local && each.scope?.end === local.scope?.end && isListed(each));
  return [local, ...twins];
}

function openingIndex(tokens: readonly CToken[], close: number): number {
  let depth = 0;
  for (let at = close; at >= 0; at--) {
    depth += Number(/^[)\]]$/.test(tokens[at].text)) - Number(/^[([]$/.test(tokens[at].text));
    if (depth === 0) return at;
  }
  return -1;
}
