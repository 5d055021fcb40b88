// A class such as \p{L} takes hundreds of states inside characters. They are slow to compile as code, and ASCII never
// visits them, so they are left to the tables.
import { ByteSet } from '../base/byte-set';
import { indices, reachable } from '../base/collections';
import { stepFrom, transitionsFrom, type RuntimeDfa } from './runtime-dfa';

/** Fewer, as `.` and some literals need, may as well be code. */
const MIN_STATES_TO_LEAVE = 60;
/** UTF-8 allows at least so many different bytes at each place in a character. */
const FEWEST_CONTINUATIONS = 16;

const CONTINUATIONS = ByteSet.range(0x80, 0xbf);
const OTHER_BYTES = CONTINUATIONS.complement();

/** Whether it is inside a character, and has to tell characters apart. */
function sortsCharacters(dfa: RuntimeDfa, state: number): boolean {
  const leadsOn = (byte: number): boolean => stepFrom(dfa, state, byte) !== 0;
  const bytes = CONTINUATIONS.members.filter(leadsOn);
  if (bytes.length === 0 || OTHER_BYTES.members.some(leadsOn)) return false;
  const takesAny =
    bytes.length % FEWEST_CONTINUATIONS === 0 &&
    bytes.every((byte, at) => byte === bytes[0] + at && stepFrom(dfa, state, byte) === stepFrom(dfa, state, bytes[0]));
  return !takesAny;
}

/** The states that are worth code. Nothing if all are. */
export function codableStates(dfa: RuntimeDfa): Set<number> | undefined {
  const distinguishesHighBytes = new Set(CONTINUATIONS.members.map((byte) => dfa.classOf[byte])).size > 1;
  const left = new Set(
    distinguishesHighBytes ? indices(dfa.stateCount).filter((state) => sortsCharacters(dfa, state)) : [],
  );
  if (left.size < MIN_STATES_TO_LEAVE) return undefined;
  return reachable(dfa.starts, (state) =>
    transitionsFrom(dfa, state).filter((target) => target !== 0 && !left.has(target)),
  );
}
