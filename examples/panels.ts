// Panels side by side that share the width and match in height.
import { print } from "@mullion/term/core";
import { hstack, panel, rule } from "@mullion/term/panels";

const build = panel(["3 targets", rule(), "All passed"], {
  title: "Build",
  borderStyle: { fg: "green" },
});
const log = panel("Nothing to report.", { title: "Log", width: "fill", height: "fill" });
print(hstack([build, log], { gap: 1 }));
