/**
 * Tables, trees, panels, menus and widgets for the terminal, on one ANSI-aware text core. Each module can also be
 * imported alone, as `@mullion/term/tables` and so on.
 *
 * ```ts
 * import { panel, print, table } from "@mullion/term";
 *
 * print(panel(table([{ name: "Ada", age: 36 }]), { title: "People" }));
 * ```
 *
 * @module
 */
export * from "./core/mod.ts";
export * from "./data/mod.ts";
export * from "./menus/mod.ts";
export * from "./panels/mod.ts";
export * from "./tables/mod.ts";
export * from "./terminal/mod.ts";
export * from "./trees/mod.ts";
export * from "./widgets/mod.ts";
export * from "./prompts/mod.ts";
export * from "./tasks/mod.ts";
