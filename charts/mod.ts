/**
 * Charts that print, and that fill a pane of an app. It is not in the root.
 *
 * ```ts
 * import { equal } from "node:assert/strict";
 * import { lineChart } from "@mullion/term/charts";
 * import { render } from "@mullion/term/core";
 *
 * const chart = lineChart([0, 10], { height: 2 });
 * chart.push(0);
 * equal(render(chart, { width: 7, theme: { charset: "ascii" } }), "10 + *\n 0 +* *");
 * ```
 *
 * @module
 */
export { type LineChart, lineChart, type LineChartOptions } from "./line_chart.ts";
export type { ChartSeries, ChartValue } from "./series.ts";
