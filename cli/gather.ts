// The gather step: many rows become a few rows of figures.
import type { Request } from "./arguments.ts";
import type { Warn } from "./report.ts";
import type { Flow } from "./steps.ts";

/** The figures of `--aggregate` or `--describe`, or else the rows as they are. */
export async function gather(flow: Flow, request: Request, warn: Warn): Promise<Flow> {
  if (request.describe) return await (await import("./describe.ts")).describe(flow, request, warn);
  if (!request.aggregate) return flow;
  return await (await import("./aggregate.ts")).aggregate(flow, request, warn);
}
