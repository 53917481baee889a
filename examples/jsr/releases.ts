// A table that takes its colours, links and formats from Deno's standard library and from Cliffy.
import { link } from "@cliffy/ansi/ansi-escapes";
import { colors } from "@cliffy/ansi/colors";
import { format as bytes } from "@std/fmt/bytes";
import { gray, red } from "@std/fmt/colors";
import { format as duration } from "@std/fmt/duration";
import { sprintf } from "@std/fmt/printf";
import { type Table, table } from "@mullion/term";

export const RELEASES = [
  { version: "1.2.0", size: 1_830_000, build: 94_000, coverage: 91.25 },
  { version: "1.1.0", size: 1_790_000, build: 61_000, coverage: 78.4 },
  { version: "1.0.0", size: 940_000, build: 48_000, coverage: 85 },
];

export function releaseTable(releases: typeof RELEASES): Table {
  return table(releases, {
    columns: [
      { key: "version", format: (version) => link(version, `https://example.com/v${version}`) },
      { key: "size", format: bytes },
      { key: "build", format: (ms) => duration(ms, { ignoreZero: true }) },
      { key: "coverage", format: (share) => sprintf("%.1f%%", share) },
    ],
    highlighters: [({ key, record }) => key === "coverage" && record.coverage < 80 && red],
    styles: { header: colors.bold.cyan, border: gray },
  });
}
