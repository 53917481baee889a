// The gather step: `--aggregate` and `--describe`.
import type { Request } from "./arguments.ts";
import type { Warn } from "./report.ts";
import type { Flow } from "./steps.ts";

/** The rows as they are, unless figures were asked for. */
export function gather(flow: Flow, _request: Request, _warn: Warn): Promise<Flow> {
  return Promise.resolve(flow);
}
