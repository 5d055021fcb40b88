// The trials of one spec. Reading a large spec's C takes longer than all checks together, so results are kept for the
// next version, and hold there while the code that they can depend on is the same.
import { cached, lazy } from '../base/collections';
import { textOf, type Span } from '../base/span';
import { fileHas, type SourceFile } from '../model/neighbours';
import type { Spec } from '../model/spec';
import { spell } from '../syntax/c-statements';
import type { CToken } from '../syntax/c-tokens';
import type { ActionNode } from '../syntax/tree';
import { programWithHeaders, type SpecProgram } from './program';
import type { Step } from './statements';
import { tryOut, type Setting, type Trial } from './trial';

/** With these, a header changes actions that name nothing of it. Its other names just count as unknown. */
const HOOKS = ['YY_USER_ACTION', 'YY_BREAK', 'yyterminate'];

export interface TrialResults {
  surroundings: readonly string[];
  byKey: Map<string, Trial>;
}

export class Trials {
  private own: TrialResults | undefined;
  private readonly headers = lazy((): SourceFile[] =>
    this.spec.neighbours.headers.filter((file) => HOOKS.some((hook) => fileHas(file, hook))),
  );
  private readonly program = lazy(() => programWithHeaders(this.spec, this.headers()));
  /** All C that other code can see: what is outside actions, and the actions that have a directive. */
  private readonly visibleCode = lazy((): Span[] => {
    const { tree } = this.spec;
    const hasDirective = (action: ActionNode): boolean =>
      this.spec
        .code()
        .tokensOf(action)
        .some(({ parts }) => parts);
    return [...tree.options, ...tree.code, ...tree.rules.map(({ action }) => action).filter(hasDirective)];
  });

  constructor(
    private readonly spec: Spec,
    private readonly checkpoint: () => void,
    private earlier?: TrialResults,
  ) {}

  /** To hand to the next version. */
  get results(): TrialResults | undefined {
    return this.own ?? this.earlier;
  }

  ofAction(action: ActionNode | undefined, setting: Setting): Trial {
    const tokens = this.spec.code().tokensOf(action);
    return this.run('action', tokens, setting, (program) => program.stepOf(action, setting.isAtEof ?? false));
  }

  /** Some statements by themselves. The variables around them count as those of another file. */
  ofStatements(tokens: readonly CToken[], setting: Setting): Trial {
    return this.run('statements', tokens, setting, (program) => program.stepOfStatements(tokens));
  }

  private run(
    kind: string,
    tokens: readonly CToken[],
    setting: Setting,
    stepIn: (program: SpecProgram) => Step,
  ): Trial {
    const perform = (): Trial => tryOut(this.program(), stepIn(this.program()), setting, this.checkpoint);
    // The label may be in another action.
    if (tokens.some(({ text }) => text === 'goto')) return perform();
    const start = tokens.at(0)?.start ?? 0;
    const place = this.visibleCode().filter(({ end }) => end <= start).length;
    const key = JSON.stringify([kind, place, spell(tokens), { ...setting, condition: setting.condition.index }]);
    return cached((this.own ??= this.begin()).byKey, key, () => this.earlier?.byKey.get(key) ?? perform());
  }

  private begin(): TrialResults {
    const { text, conditions, outsideOptions } = this.spec;
    const surroundings = [
      JSON.stringify([outsideOptions, conditions.all.map(({ name }) => name)]),
      ...this.headers().map((file) => file.text),
      ...this.visibleCode().map((each) => textOf(text, each)),
    ];
    const before = this.earlier?.surroundings ?? [];
    if (before.length !== surroundings.length || before.some((each, index) => each !== surroundings[index]))
      this.earlier = undefined;
    return { surroundings, byKey: new Map() };
  }
}
