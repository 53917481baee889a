// The grapheme cluster rules of UAX #29, as a state machine.
import { BOUNDARY, Kind, KIND_MASK, State } from "../core/text/unicode.ts";

function joins(state: number, kind: number): boolean {
  if (state === State.CR) return kind === Kind.LF;
  if (state === State.Closed || (kind >= Kind.CR && kind <= Kind.Control)) return false;
  if ((kind >= Kind.Extend && kind <= Kind.ZWJ) || kind === Kind.SpacingMark) return true;
  switch (state) {
    case State.Prepend:
      return true;
    case State.L:
      return kind === Kind.L || kind === Kind.V || kind === Kind.LV || kind === Kind.LVT;
    case State.V:
      return kind === Kind.V || kind === Kind.T;
    case State.T:
      return kind === Kind.T;
    case State.HalfFlag:
      return kind === Kind.Regional_Indicator;
    case State.PictographJoiner:
      return kind === Kind.Pictographic;
    default:
      return state === State.ConsonantLinker && kind === Kind.Consonant;
  }
}

function stateAfter(state: number, kind: number): number {
  switch (kind) {
    case Kind.CR:
      return State.CR;
    case Kind.LF:
    case Kind.Control:
      return State.Closed;
    case Kind.Prepend:
      return State.Prepend;
    case Kind.L:
      return State.L;
    case Kind.V:
    case Kind.LV:
      return State.V;
    case Kind.T:
    case Kind.LVT:
      return State.T;
    case Kind.Regional_Indicator:
      return state === State.HalfFlag ? State.Open : State.HalfFlag;
    case Kind.Pictographic:
      return State.Pictograph;
    case Kind.Consonant:
      return State.Consonant;
  }
  if (kind < Kind.Extend || kind > Kind.ZWJ) return State.Open;
  if (state === State.Pictograph) return kind === Kind.ZWJ ? State.PictographJoiner : state;
  if (state < State.Consonant || kind === Kind.NonJoiner) return State.Open;
  return kind === Kind.Linker ? State.ConsonantLinker : state;
}

/** The transitions, indexed by `state << 5 | kind`. */
export function clusterTransitions(): number[] {
  return Array.from({ length: (State.ConsonantLinker + 1) << 5 }, (_, index) => {
    const state = index >> 5, kind = index & KIND_MASK;
    return stateAfter(state, kind) | (joins(state, kind) ? 0 : BOUNDARY);
  });
}
