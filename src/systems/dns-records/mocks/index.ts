export { aSet, type MockRecords, recordFixtures } from './fixtures';
export { recordHandlers, setsOf, writeSets } from './handlers';
export { forgetLoadedDrafts } from '../stores/draft-store';
