import type { Content } from "../core/layout.ts";
import type { Theme } from "../core/style.ts";
import type { Stage } from "./components/stage.ts";
import type { Modes } from "./output/display.ts";
import type { ProcessNeeds } from "./process/process_ties.ts";

/** How a run came out. */
export type Outcome = { value: unknown } | { error: unknown };

/** What the loop needs to know about a run. */
export interface RunPlan extends Modes, Omit<ProcessNeeds, "changesModes"> {
  content: Content;
  clearOnExit?: boolean;
  theme?: Theme;
  /** It goes above the run that reads keys. Otherwise a new run goes below all others. */
  standsAboveInput?: boolean;
  /** It shows work, during which keys are typed for no one. */
  showsWork?: boolean;
  /** Such keys must not reach it. */
  wantsFreshKeys?: boolean;
  /** Whether a key has to wait. `isAhead`: it was typed before the run was seen to be busy. */
  defersKeys?(isAhead: boolean): boolean;
  /** It writes lines itself, so nothing is drawn while it reads. */
  isSilent?: boolean;
  /** Called once, when the run has left the terminal. */
  settle(outcome: Outcome): void;
}

/** A run that is under way. */
export interface Run extends RunPlan, ProcessNeeds {
  stage: Stage;
  outcome?: Outcome;
  /** How many calls of `suspend` are under way. */
  suspensions: number;
}
