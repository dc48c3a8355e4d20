// Prints the table of docs/performance.md. Command-line arguments select which parts to run.
import { cpus, totalmem } from 'node:os';
import { benchEdits, benchPtrs } from './edits';
import { benchFailures } from './failures';
import { benchImports } from './imports';
import { benchLimits } from './limits';
import { benchLoading } from './loading';
import { benchLoad, benchStart, benchZoneList } from './postgres';
import { benchOthers, benchReads, benchStatements } from './request-costs';
import { benchRequests, benchSchedule, benchTemplates } from './requests';
import { benchSecondaries } from './secondaries';
import { benchTour } from './tour';
import { benchUsing } from './using';

const PARTS = {
  loading: benchLoading,
  using: benchUsing,
  tour: benchTour,
  edits: benchEdits,
  ptrs: benchPtrs,
  secondaries: benchSecondaries,
  imports: benchImports,
  zones: benchZoneList,
  reads: benchReads,
  statements: benchStatements,
  others: benchOthers,
  limits: benchLimits,
  requests: benchRequests,
  templates: benchTemplates,
  schedule: benchSchedule,
  start: benchStart,
  load: benchLoad,
  failures: benchFailures,
};

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !(name in PARTS));
if (unknown) throw new Error(`There is no part called ${unknown}. Choose from ${Object.keys(PARTS).join(', ')}.`);

console.log(
  `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}\n`,
);
console.log('| What | Measured | Target | Target met |\n| --- | --- | --- | --- |');
for (const [name, bench] of Object.entries(PARTS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  for (const { what, measured, target, holds } of await bench())
    console.log(`| ${what} | ${measured} | ${target} | ${holds ? 'yes' : '**no**'} |`);
}
