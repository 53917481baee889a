/** A document around some tables, with every package that a table can need. */
export function latexDocument(body: string): string {
  return String.raw`\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern, array, booktabs, longtable, multirow}
\usepackage[table]{xcolor}
\usepackage[normalem]{ulem}
\usepackage[colorlinks, urlcolor=blue!70!black]{hyperref}
\begin{document}
${body}
\end{document}`;
}
