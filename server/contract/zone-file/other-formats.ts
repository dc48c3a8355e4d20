/** Formats that hold DNS records, and that the portal does not read. */
const UNSUPPORTED: [RegExp, string][] = [
  [/^[.&=+@'^CZ36][\w*.\\-]+\.[\w-]+\.?:[^\s]/m, 'tinydns data'],
  [/^(resource|data) "\w+" "[\w-]+" \{/m, 'a Terraform configuration'],
  [/"terraform_version" ?:/, 'a Terraform state'],
  [/AWS::Route53::/, 'a CloudFormation template'],
  [/^[ \t]*D(_EXTEND)?\(\s*["']/m, 'a DNSControl configuration'],
  [/^(address|host-record|cname|mx-host|txt-record|srv-host|ptr-record)=/m, 'a dnsmasq configuration'],
  [/^[ \t]*local-(data|zone):[ \t]+["']/m, 'an Unbound configuration'],
  [/^[ \t]*(zone|options) [^\n]*\{/m, 'a BIND configuration'],
  [/^INSERT INTO /im, 'an SQL dump'],
  [/^dn: \w+=/m, 'LDIF'],
  [/"Microsoft\.Network\/(private)?dnszones/i, 'Azure JSON'],
  [/^(?=[^]*"rrsets" ?:)(?=[^]*"disabled" ?:)/, 'PowerDNS JSON'],
  [/^(\d+(\.\d+){3}|::1)[ \t]+[a-z][\w.-]*([ \t]+[a-z][\w.-]*)*[ \t]*$/m, 'a hosts file'],
];

const SYNTAXES: [RegExp, string][] = [
  [/^\s*[{[]/, 'JSON'],
  [/^\s*</, 'HTML or XML'],
  [/^%PDF/, 'a PDF'],
  [/^[^\n,]+,[^\n,]+,/, 'CSV'],
  [/^(---|[\w-]+:)$/m, 'YAML'],
];

const SUPPORTED =
  'Use a BIND zone file, Route 53 JSON, Cloudflare JSON, Google Cloud YAML or JSON, octoDNS YAML, or a table with name, type and value columns.';

const startOf = (text: string): string => text.slice(0, 2000);

export const unsupportedFormatOf = (text: string): string | undefined =>
  UNSUPPORTED.find(([pattern]) => pattern.test(startOf(text)))?.[1];

/** The refusal of a text in which no record was found. Undefined if it seems to be a zone file with mistakes. */
export function whyNotZoneFile(text: string): string | undefined {
  const start = startOf(text);
  if (/^\$[A-Z]/m.test(start)) return undefined;
  const unsupported = unsupportedFormatOf(text);
  if (unsupported) return `This is not a zone file: it looks like ${unsupported}, which is not supported. ${SUPPORTED}`;
  if (/\sIN\s/.test(start)) return undefined;
  const syntax = SYNTAXES.find(([pattern]) => pattern.test(start))?.[1];
  return `This is not a zone file${syntax ? `: it looks like ${syntax}` : ''}. ${SUPPORTED}`;
}
