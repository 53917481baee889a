// Numbers as people write them.

const SHORT_INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;
const NOT_FINITE = /^(?:NaN|nan|[-+]?(?:Infinity|[Ii]nf))$/;
const ADDRESS = /^(?:(?:1?\d?\d|2[0-4]\d|25[0-5])(?:\.|$)){4}$/;

/** For each decimal mark: a number without grouping, and one with it. Indian grouping counts too. */
const SPELLINGS = Object.fromEntries([[".", ","], [",", "."]].map(([point, comma]) => [point, {
  plain: new RegExp(`^[-+]?(?:\\d+(?:[${point}]\\d+)?|[${point}]\\d+)(?:[eE][-+]?\\d+)?$`),
  grouped: new RegExp(
    `^[-+]?(?:[1-9]\\d{0,2}([${comma} '’\u00a0\u202f])\\d{3}(?:\\1\\d{3})*${
      point === "." ? "|[1-9]\\d?(?:,\\d\\d)+,\\d{3}" : ""
    })(?:[${point}]\\d+)?$`,
  ),
}]));

const significant = (text: string) =>
  text.replace(/[eE].*|\D/g, "").replace(/^0+/, "").replace(/(?<!0)0+$/, "");

/** Whether the number still says all that the text did. */
function isFaithful(text: string, value: number): boolean {
  if (/^[-+]?0\d|^\+\d+$/.test(text)) return false;
  if (text.length <= 15 && value !== 0 && Number.isFinite(value)) return true;
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER && !/e/i.test(text)) return false;
  const digits = significant(text);
  return digits === significant(String(value)) ||
    (value !== 0 && digits.length <= 100 &&
      digits === significant(value.toPrecision(digits.length)));
}

/** The number that a field spells. Unless `lossy`, not one like `007`, whose text says more. */
export function readNumber(field: string, decimal: "." | ",", lossy = false): number | undefined {
  if (SHORT_INTEGER.test(field)) return Number(field);
  const { plain, grouped } = SPELLINGS[decimal];
  let text = field[0] === "−" ? `-${field.slice(1)}` : field;
  if (!plain.test(text)) {
    if (NOT_FINITE.test(text)) return Number(text.replace(/inf$/i, "Infinity"));
    if (!grouped.test(text) || ADDRESS.test(text)) return undefined;
    text = text.replace(decimal === "." ? /[^-+\d.]/g : /[^-+\d,]/g, "");
  }
  const value = Number(decimal === "." ? text : text.replace(",", "."));
  return lossy || isFaithful(text, value) ? value : undefined;
}
