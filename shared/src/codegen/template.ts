// The run-time is written once, as reentrant C, in runtime/. Lines that start with `//` are for this file:
//   //% if a && !b || c, //% else, //% end    keep or drop lines by the scanner's features
//   //% include name                          another run-time file
//   //% insert name                           generated text
// `$name` is a generated word. spelling.ts turns each line into the form of the scanner.
// Names that flex's scanners do not have start with yylw_, so that they cannot clash with a program's own.
import actionMacros from './runtime/action-macros.c';
import actions from './runtime/actions.c';
import bufferPrototypes from './runtime/buffer-prototypes.c';
import buffers from './runtime/buffers.c';
import cView from './runtime/c-view.c';
import characters from './runtime/characters.c';
import classHeader from './runtime/class-header.c';
import classMethods from './runtime/class-methods.c';
import classState from './runtime/class-state.c';
import defaults from './runtime/defaults.c';
import extraType from './runtime/extra-type.c';
import failures from './runtime/failures.c';
import globals from './runtime/globals.c';
import header from './runtime/header.c';
import input from './runtime/input.c';
import keywords from './runtime/keywords.c';
import lifetime from './runtime/lifetime.c';
import locations from './runtime/locations.c';
import match from './runtime/match.c';
import memory from './runtime/memory.c';
import privatePrototypes from './runtime/private-prototypes.c';
import prototypes from './runtime/prototypes.c';
import recording from './runtime/recording.c';
import scanner from './runtime/scanner.c';
import shortcuts from './runtime/shortcuts.c';
import state from './runtime/state.c';
import types from './runtime/types.c';
import unistd from './runtime/unistd.c';
import yylex from './runtime/yylex.c';
import type { Spelling } from './spelling';

const FILES: Record<string, string> = {
  'action-macros': actionMacros,
  'buffer-prototypes': bufferPrototypes,
  'c-view': cView,
  'class-header': classHeader,
  'class-methods': classMethods,
  'class-state': classState,
  'extra-type': extraType,
  'private-prototypes': privatePrototypes,
  actions,
  buffers,
  characters,
  defaults,
  failures,
  globals,
  header,
  input,
  keywords,
  lifetime,
  locations,
  match,
  memory,
  prototypes,
  recording,
  scanner,
  state,
  types,
  unistd,
  shortcuts,
  yylex,
};

export interface Bindings {
  features: Record<string, boolean>;
  words: Record<string, string | number>;
  inserts: Record<string, () => void>;
  spell: Spelling;
  emit(line: string): void;
}

function lookUp<Value>(table: Record<string, Value>, name: string): Value {
  if (!Object.hasOwn(table, name))
    throw new Error(`The run-time refers to ${name}, which the generator does not provide.`);
  return table[name];
}

export function render(file: string, bindings: Bindings): void {
  const { features, words, inserts } = bindings;
  const holds = (condition: string): boolean =>
    condition
      .split(' || ')
      .some((all) =>
        all.split(' && ').every((term) => lookUp(features, term.replace('!', '')) !== term.startsWith('!')),
      );
  const open: boolean[] = [];
  for (const line of lookUp(FILES, file).trimEnd().split(/\r?\n/)) {
    const [, command = '', argument = ''] = /^\/\/% (\w+) ?(.*)/.exec(line) ?? [];
    if (command === 'if') open.push(holds(argument));
    else if (command === 'else') open.push(!open.pop());
    else if (command === 'end') open.pop();
    else if (open.includes(false)) continue;
    else if (command === 'include') render(argument, bindings);
    else if (command === 'insert') lookUp(inserts, argument)();
    else if (!line.startsWith('//')) {
      const code = bindings.spell(line).replace(/\$(\w+)/g, (_, name: string) => String(lookUp(words, name)));
      if (code !== '' || line === '') bindings.emit(code);
    }
  }
}
