// Sizes, as `du`, Docker and Kubernetes write them.

const SIZE = /^(.*\d) ?(?:([kKMGTP]|[KMGTPE]i|[kKMGTPE]i?B)|B)$/;

/** Whether a text ends in a unit that only sizes have, such as `Mi` or `kB`. `3G` may be anything. */
export function hasSizeUnit(text: string): boolean {
  return /\d ?[kKMGTPE](?:iB?|B)$/.test(text);
}

/** What `k` stands for among these texts: 1,000 beside `Ki` or `Mi`, and otherwise 1,024. */
export function kiloAmong(texts: readonly string[]): number {
  return texts.some((text) => /\d ?[kKMGTPE]iB?$/.test(text)) ? 1000 : 1024;
}

/** A size's amount as it is written, and the bytes in its unit. */
export function splitSize(text: string, kilo: number): [amount: string, bytes: number] | undefined {
  const [, amount, unit] = SIZE.exec(text) ?? [];
  if (amount === undefined) return undefined;
  const power = unit ? "KMGTPE".indexOf(unit[0].toUpperCase()) + 1 : 0;
  return [amount, (unit?.[1] === "i" ? 1024 : kilo) ** power];
}
