// Other ways of quoting than the usual one.
import type { Syntax } from "./delimited.ts";
import {
  bodyOf,
  DELIMITERS,
  isEven,
  type Reading,
  type Sampler,
  scoreOf,
  widthOf,
} from "./reading.ts";

/** Another way of quoting, under which the rows are even. */
function requoted(sampler: Sampler, usual: Reading): Reading | undefined {
  const { text, options } = sampler.sample, choosesQuote = options.quote === undefined;
  const choosesEscape = options.quoteEscape === undefined && options.quote !== false;
  const isBroken = usual.fault !== undefined || sampler.swallows(usual);
  // Rows that only look swallowed are left alone where other fields are quoted as they should be.
  const isBareAndWide = widthOf(usual) > 2 && !/(^|[,;])"[^"\r\n]*"(?=[,;]|$)/m.test(text);
  const candidates = new Set(
    [usual.syntax!.delimiter, ...sampler.present(DELIMITERS)].filter(Boolean),
  );
  for (const delimiter of candidates) {
    // In a file with commas, a quote that is never closed is more likely to have been cut off.
    const mayIgnore = choosesQuote && isBroken &&
      (/[\t|]/.test(delimiter) || (usual.fault ? !usual.fault.unclosed : isBareAndWide));
    const quotesHeader = text.trimStart().startsWith('"') && usual.rows.length > 0;
    const ignored = mayIgnore && { quote: false as const },
      lenient = choosesEscape && usual.fault?.unclosed === false && { escape: false as const };
    const singles = choosesQuote &&
      new RegExp(`(^|[${delimiter.slice(-1).replace(/\W/, "\\$&")}]) *'`, "m").test(text);
    for (
      const changes of [
        choosesEscape && text.includes(`\\${sampler.usual.quote}`) && { escape: "\\" },
        singles && { quote: "'", escape: options.quoteEscape ?? "'" },
        singles && choosesEscape && text.includes("\\'") && { quote: "'", escape: "\\" },
        ...delimiter === "\t" && !quotesHeader ? [ignored, lenient] : [lenient, ignored],
      ]
    ) {
      const reading = changes && sampler.read({ delimiter, ...changes });
      if (!reading || reading.rows.length < 2 || reading.fault) continue;
      const mendsFault = usual.fault && scoreOf(reading) > 0.9 && changes !== ignored &&
        changes !== lenient;
      if (mendsFault || (changes === ignored ? isEven(reading) : sampler.isClean(reading))) {
        return reading;
      }
    }
  }
}

function requotingDoubt({ quote: mark, escape }: Syntax): string {
  if (mark === false) {
    return 'Quotes were read as text, because as quotes they break the rows: set "quote"';
  }
  if (escape === false) {
    return 'Quotes inside quoted fields are not escaped, and were read as text: set "quoteEscape"';
  }
  if (escape === mark) return `Fields were taken to be quoted with ${mark}: set "quote"`;
  return `A backslash was taken to escape a quote: set "quoteEscape"${
    mark === "'" ? ' and "quote"' : ""
  }`;
}

/** Rows that are even, though single quotes stand around fields. */
function singlyQuoted(sampler: Sampler, usual: Reading): Reading | undefined {
  const isWrapped = (field = "") => /^'.*'$/s.test(field), body = bodyOf(usual);
  const header = usual.rows[usual.titleRows].fields, { text, options } = sampler.sample;
  if (options.quote !== undefined || body.length === 0 || !text.includes("'")) return undefined;
  const fields = [header, ...body].flat();
  const hasHalves = fields.some((field) => /^'.*[^']$/s.test(field)) &&
    fields.some((field) => /^[^'].*'$/s.test(field));
  const hasEscapes = fields.some((field) => isWrapped(field) && /.['\\]'./s.test(field));
  const hasColumn = header.some((_, at) => body.every((row) => isWrapped(row[at])));
  if (!hasHalves && !hasEscapes && !hasColumn) return undefined;
  const reading = sampler.read({ delimiter: usual.syntax!.delimiter, quote: "'", escape: "'" }),
    isClean = sampler.isClean(reading);
  if (isClean && hasColumn && header.some((name) => isWrapped(name))) return reading;
  if (isClean || hasEscapes) {
    sampler.doubts.push(`Single quotes were kept as text: set "quote" to ' if they are quotes`);
  }
}

/** The sample under another way of quoting, if the usual reading shows that it has one. */
export function otherQuoting(
  sampler: Sampler,
  usual: Reading,
  isClean: boolean,
): Reading | undefined {
  const keepsEscapes = ({ rows }: Reading) =>
    rows.some(({ fields }) => fields.some((field) => field.includes('\\"')));
  const found = isClean && !keepsEscapes(usual) ? undefined : requoted(sampler, usual);
  const other = isClean && (!found || keepsEscapes(found)) ? singlyQuoted(sampler, usual) : found;
  if (other) sampler.doubts.push(requotingDoubt(other.syntax!));
  return other;
}
