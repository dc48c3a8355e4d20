export const FORMATS_HINT =
  'Zone file, Route 53 or Cloudflare JSON, Google Cloud or octoDNS YAML, CSV or another table. Up to 25 MiB a file.';
