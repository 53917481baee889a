import { fileURLToPath } from "node:url";
import "vega-datasets";

/** The path of a file in vega-datasets. */
export function dataset(name = "") {
  return fileURLToPath(new URL(`../data/${name}`, import.meta.resolve("vega-datasets")));
}
