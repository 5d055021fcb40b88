import {
  DEFAULT_MAX_DFA_STATES,
  isCode,
  parseOptionSetting,
  SEVERITIES,
  type Backend,
  type Levels,
  type OptionSetting,
} from '../../../shared/src/service';

export interface Settings {
  levels: Levels;
  maxDfaStates: number;
  /** Options that the user's build passes on the command line. */
  options: OptionSetting[];
  /** Relative to the spec. Empty if it is to be found. */
  grammar: string;
  outputPath: string;
  backend: Backend | undefined;
  stateCountHints: boolean;
  referenceLenses: boolean;
  /** Missing if clangd is not wanted. An empty path is to be searched for. */
  clangd?: { path: string; compileCommands: string; compilerArguments: string[] };
}

function at(value: unknown, ...path: string[]): unknown {
  return path.reduce(
    (inner, key) => (typeof inner === 'object' && inner !== null ? (inner as Record<string, unknown>)[key] : undefined),
    value,
  );
}

/** Reads the `lexwright` section. A value of the wrong kind counts as not set. */
export function readSettings(section: unknown): Settings {
  const [limit, options, outputPath, backend] = [
    at(section, 'maxDfaStates'),
    at(section, 'options'),
    at(section, 'generate', 'outputPath'),
    at(section, 'generate', 'backend'),
  ];
  const grammar = at(section, 'grammar');
  const levels = Object.entries(at(section, 'diagnostics', 'severity') ?? {}).filter(
    ([code, level]) => isCode(code) && [...SEVERITIES, 'off'].includes(level as string),
  );
  return {
    levels: Object.fromEntries(levels),
    maxDfaStates: typeof limit === 'number' && limit >= 1 ? Math.floor(limit) : DEFAULT_MAX_DFA_STATES,
    options: Array.isArray(options)
      ? options.filter((option) => typeof option === 'string').map(parseOptionSetting)
      : [],
    grammar: typeof grammar === 'string' ? grammar : '',
    outputPath: typeof outputPath === 'string' ? outputPath : '',
    backend: backend === 'table' || backend === 'direct' ? backend : undefined,
    stateCountHints: at(section, 'inlayHints', 'stateCounts') === true,
    referenceLenses: at(section, 'codeLens', 'references') === true,
    clangd: readClangd(section),
  };
}

/** VS Code always sends `enabled`. Other editors have no notion of trust, so there one of the settings must ask for it. */
function readClangd(section: unknown): Settings['clangd'] {
  const text = (value: unknown): string => (typeof value === 'string' ? value : '');
  const [enabled, path] = [at(section, 'clangd', 'enabled'), text(at(section, 'clangd', 'path'))];
  if (enabled === false || (enabled !== true && path === '')) return undefined;
  const words = at(section, 'run', 'compilerArguments');
  return {
    path,
    compileCommands: text(at(section, 'run', 'compileCommands')),
    compilerArguments: Array.isArray(words) ? words.map(text) : [],
  };
}
