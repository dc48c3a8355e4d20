/* Text that programs read: SPF, and lists of tags such as a DKIM key or a DMARC policy. */

export const startsLikeSpf = (text: string): boolean => /^v=spf1(\s|$)/i.test(text);

/** A DKIM key may leave out its `v=` tag, and have its other tags in any order. */
export const startsLikeTags = (text: string): boolean =>
  /^(v=\w|p=|[a-z]{1,10}=[^;"]{0,2000};\s{0,99}[a-z]{1,10}=)/i.test(text);

const SPF_TERM = /^[+?~-]?((all|a|mx|ptr)([\s:/]|$)|(include|ip4|ip6|exists):|(redirect|exp)=)/i;

/** Removes the line breaks that a mail or a terminal put into a policy. Any other text is returned as it is. */
export function joinPolicyLines(text: string): string {
  if (!/[\r\n]/.test(text) || !startsLikeTags(text)) return text;
  const isSpf = startsLikeSpf(text);
  const lines = text.split(/[\r\n]+/).flatMap((line) => line.trim() || []);
  const startsTerm = (line: string, previous: string): boolean =>
    isSpf ? SPF_TERM.test(line) : previous.endsWith(';');
  return lines
    .map((line, index) => (index > 0 && startsTerm(line, lines[index - 1] ?? '') ? ` ${line}` : line))
    .join('');
}

/** Whether a line by itself can only be the rest of the unquoted DKIM key before it. */
export const continuesKey = (before: string, line: string): boolean =>
  startsLikeTags(before + line) &&
  !startsLikeSpf(before) &&
  (/^[kpt]=/.test(line)
    ? before.endsWith(';')
    : /p=[\w+/\s]*$/.test(before.slice(-2000)) && /^[A-Za-z\d+/]{16,}={0,2};?$|^[A-Za-z\d+/]*(AQAB|=);?$/.test(line));
