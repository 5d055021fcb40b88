// Reads what codegen/runtime/recording.c writes. Each line is an event, and TEXT is hexadecimal:
//   new BUFFER                                        the buffer starts on another text
//   read BUFFER TEXT                                  more of that text arrives
//   match BUFFER RULE START UNREAD CARRIED FULL TEXT  an action begins
//   end BUFFER CONDITION                              the input ends
//   less KEPT, reject, input, unput                   the action does this
//   return LINE IS-KNOWN VALUE                        it returns
//   full                                              the recording has reached its limit
// A token's place is what its buffer has read, less what is UNREAD from the token on. That holds whatever actions do.
import { decodeBytes } from '../base/bytes';
import type { SoundRule, Spec } from '../model/spec';
import { actionFacts, type FactsOf } from './action-facts';
import { hasBytesAt, observedToken, type ObservedRun, type ObservedToken } from './observed';

/** A file or string that the scanner reads. */
interface Source {
  pieces: Uint8Array[];
  length: number;
  tokens: ObservedToken[];
}

export function readRecording(spec: Spec, recording: Uint8Array, sample: Uint8Array): ObservedRun {
  const reader = new RecordingReader(spec);
  // What follows the last line end was cut off when the program was stopped.
  for (const line of decodeBytes(recording).split('\n').slice(0, -1)) reader.take(line.split(' '));
  const { tokens, sources, isFull } = reader;
  const read = joinSources(sources);
  const readsGivenInput = hasBytesAt(sample, 0, read);
  const input = readsGivenInput ? sample : read;
  for (const token of tokens) {
    token.isInInput &&= hasBytesAt(input, token.offset, token.text);
    if (!token.isInInput)
      token.doubts.push('The input has other text here: an action put this there, as with unput().');
  }
  const notes = [
    tokens.length === 0 && read.length === 0 && sample.length > 0 && 'The program ended before it scanned anything.',
    !readsGivenInput && 'The scanner did not read just the sample. The text above is all that it read.',
    isFull && 'The recording stops here, at its limit of 32 MB.',
  ].filter((note) => note !== false);
  return { kind: 'recording', input, readsGivenInput, isCutShort: isFull, tokens, notes, warnings: [] };
}

/** Puts the sources in a row, and moves their tokens to match. */
function joinSources(sources: readonly Source[]): Uint8Array {
  const joined = new Uint8Array(sources.reduce((sum, { length }) => sum + length, 0));
  let length = 0;
  for (const { pieces, tokens } of sources) {
    for (const token of tokens) token.offset += length;
    for (const piece of pieces) {
      joined.set(piece, length);
      length += piece.length;
    }
  }
  return joined;
}

function fromHex(digits: string): Uint8Array {
  const bytes = new Uint8Array(digits.length >> 1);
  for (let at = 0; at < bytes.length; at++) bytes[at] = parseInt(digits.slice(2 * at, 2 * at + 2), 16);
  return bytes;
}

class RecordingReader {
  readonly tokens: ObservedToken[] = [];
  readonly sources: Source[] = [];
  isFull = false;
  private readonly sourceOfBuffer = new Map<string, Source>();
  private readonly rules: Map<number, SoundRule>;
  private readonly factsOf: FactsOf;
  /** The token whose action ran last. */
  private current: ObservedToken | undefined;

  constructor(private readonly spec: Spec) {
    this.rules = new Map(spec.soundRules.map((rule) => [rule.number, rule]));
    this.factsOf = actionFacts(spec);
  }

  take([event, ...fields]: string[]): void {
    const { current } = this;
    if (event === 'new') this.sourceOfBuffer.delete(fields[0]);
    else if (event === 'read') this.read(this.source(fields[0]), fromHex(fields[1]));
    else if (event === 'match') this.match(this.source(fields[0]), fields.slice(1, 6).map(Number), fromHex(fields[6]));
    else if (event === 'end') this.end(this.source(fields[0]), Number(fields[1]));
    else if (event === 'full') this.isFull = true;
    else if (!current) return;
    else if (event === 'less') current.keptLength = Math.max(0, Number(fields[0]));
    else if (event === 'reject') current.rejected = true;
    else if (event === 'input') current.bytesTaken++;
    else if (event === 'unput') current.bytesPutBack++;
    else if (event === 'return') current.returned ??= this.returned(current, fields.map(Number));
  }

  private source(buffer: string): Source {
    let source = this.sourceOfBuffer.get(buffer);
    if (!source) {
      source = { pieces: [], length: 0, tokens: [] };
      this.sourceOfBuffer.set(buffer, source);
      this.sources.push(source);
    }
    return source;
  }

  private read(source: Source, text: Uint8Array): void {
    source.pieces.push(text);
    source.length += text.length;
  }

  private match(source: Source, [rule, start, unread, carried, matchLength]: number[], text: Uint8Array): void {
    // The scanner's start states are numbered from 1, two for each condition.
    const conditions = [this.spec.conditions.all[(start - 1) >> 1]];
    const token = observedToken({ rule: this.rules.get(rule), conditions, text });
    token.carried = carried;
    token.matchLength = matchLength;
    token.atLineStart = start % 2 === 0;
    token.offset = Math.max(0, source.length - unread);
    token.isInInput = unread <= source.length;
    this.add(source, token);
  }

  private end(source: Source, index: number): void {
    const condition = this.spec.conditions.all[index];
    const rule = this.spec.eofRules.find(({ conditions }) => conditions.includes(condition));
    this.current = undefined;
    if (!rule) return;
    const token = observedToken({ rule, conditions: [condition], text: new Uint8Array() });
    token.offset = source.length;
    this.add(source, token);
  }

  private add(source: Source, token: ObservedToken): void {
    this.current = token;
    this.tokens.push(token);
    source.tokens.push(token);
  }

  /** The statement is named only if its line has no other way to return. */
  private returned({ rule }: ObservedToken, [line, isKnown, value]: number[]): ObservedToken['returned'] {
    const { returns, macroReturnLines } = this.factsOf(rule?.action);
    const onLine = macroReturnLines.includes(line) ? [] : returns.filter((each) => each.line === line);
    return { expression: onLine.length === 1 ? onLine[0].expression : undefined, value: isKnown ? value : undefined };
  }
}
