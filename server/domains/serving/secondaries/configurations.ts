import { isIP } from 'node:net';
import type { SecondarySetup, SecondarySetupQuery } from '../../../contract/nameserver';
import { type Endpoint, printEndpoint } from '../../../modules/endpoints';
import type { TransferKey } from '../../../modules/nameserver-settings';
export interface SetupFacts {
  primary: Endpoint;
  key: TransferKey;
  catalog: string;
  /** Only for software that cannot read a catalog. */
  zones: string[];
}

type Instructions = Omit<SecondarySetup, 'primary'>;

const knot = ({ primary, key, catalog }: SetupFacts): Instructions => ({
  steps: [
    {
      file: '/etc/knot/knot.conf',
      text: `key:
  - id: ${key.name}
    algorithm: ${key.algorithm}
    secret: ${key.secret}

remote:
  - id: portal
    address: ${primary.host}@${primary.port}
    key: ${key.name}

acl:
  - id: portal-notify
    key: ${key.name}
    action: [notify, transfer]

template:
  - id: portal-member
    master: portal
    acl: portal-notify
    zonefile-load: none
    zonefile-sync: -1
    journal-content: all
    journal-max-usage: 1G

zone:
  - domain: ${catalog}
    template: portal-member
    catalog-role: interpret
    catalog-template: portal-member
`,
    },
    { file: null, text: 'systemctl restart knot\n' },
  ],
  notes: ['Needs Knot DNS 3.2 or later. Check that “listen” in the server section has this host’s public address.'],
});

function bind({ primary, key, catalog }: SetupFacts): Instructions {
  const primaries = `{ ${primary.host} port ${primary.port} key "${key.name}"; }`;
  return {
    steps: [
      {
        file: '/etc/bind/named.conf.local',
        text: `key "${key.name}" {
  algorithm ${key.algorithm};
  secret "${key.secret}";
};

zone "${catalog}" {
  type secondary;
  file "${catalog}.db";
  primaries ${primaries};
};
`,
      },
      {
        file: '/etc/bind/named.conf.options',
        text: `recursion no;
notify no;
allow-transfer { key "${key.name}"; };
max-records-per-type 0;
allow-notify { key "${key.name}"; };
catalog-zones {
  zone "${catalog}" default-primaries ${primaries} min-update-interval 1;
};
`,
      },
      { file: null, text: 'systemctl restart named\n' },
    ],
    notes: [
      'Needs BIND 9.18 or later. The lines for named.conf.options go inside its “options { … };” block.',
      'BIND before 9.18.28 does not know max-records-per-type, and does not need it. Leave that line out there.',
    ],
  };
}

const nsdPattern = ({ primary, key }: SetupFacts): string => `server:
  zonefiles-write: 5

key:
  name: "${key.name}"
  algorithm: ${key.algorithm}
  secret: "${key.secret}"

pattern:
  name: "portal"
  request-xfr: AXFR ${primary.host}@${primary.port} ${key.name}
  allow-notify: ${isIP(primary.host) === 6 ? '::/0' : '0.0.0.0/0'} ${key.name}
  provide-xfr: ${isIP(primary.host) === 6 ? '::/0' : '0.0.0.0/0'} ${key.name}
  zonefile: "/var/lib/nsd/%s.zone"
`;

const nsdZone = (name: string): string => `
zone:
  name: "${name}"
  include-pattern: "portal"
`;

const nsdSteps = (text: string): Instructions['steps'] => [
  { file: '/etc/nsd/nsd.conf.d/portal.conf', text },
  { file: null, text: 'systemctl restart nsd\n' },
];

const nsd = (facts: SetupFacts): Instructions => ({
  steps: nsdSteps(
    `${nsdPattern(facts)}${nsdZone(facts.catalog)}  catalog: consumer\n  catalog-member-pattern: "portal"\n`,
  ),
  notes: ['Needs NSD 4.9 or later.'],
});

const nsdWithoutCatalog = (facts: SetupFacts): Instructions => ({
  steps: nsdSteps(nsdPattern(facts) + [facts.catalog, ...facts.zones].map(nsdZone).join('')),
  notes: ['NSD before 4.9 does not learn of new or deleted zones. Replace the file each time you add or delete one.'],
});

const powerdns = ({ primary, key, catalog }: SetupFacts): Instructions => ({
  steps: [
    { file: '/etc/powerdns/pdns.d/portal.conf', text: 'secondary=yes\nxfr-cycle-interval=5\n' },
    {
      file: null,
      text: `pdnsutil import-tsig-key ${key.name} ${key.algorithm} '${key.secret}'
pdnsutil create-secondary-zone ${catalog} '${printEndpoint(primary)}'
pdnsutil set-kind ${catalog} consumer
pdnsutil activate-tsig-key ${catalog} ${key.name} secondary
systemctl restart pdns
`,
    },
  ],
  notes: [
    'Needs PowerDNS 4.7 or later, with an LMDB or SQL backend that has DNSSEC turned on.',
    'A PowerDNS secondary uses the key only for the catalog, and not for its zones. If you run the primary yourself, add the secondary’s address to allow-axfr-ips there.',
  ],
});

/** What to add to each make of nameserver so that it follows the portal's zones. The paths are Debian's. */
export const CONFIGURATIONS: Record<SecondarySetupQuery['software'], (facts: SetupFacts) => Instructions> = {
  knot,
  bind,
  nsd,
  'nsd-without-catalog': nsdWithoutCatalog,
  powerdns,
};
