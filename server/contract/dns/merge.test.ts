import { difference, union } from 'es-toolkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeSet } from './merge';
import type { SetContent } from './record-sets';

/** Each character is a value. */
const set = (values: string, more = {}): SetContent => ({ ttl: 300, comment: '', values: values.split(''), ...more });

test.each([
  ['my TTL and their address', set('a'), set('a', { ttl: 60 }), set('b'), set('b', { ttl: 60 })],
  ['my comment and their address', set('a'), set('a', { comment: 'x' }), set('b'), set('b', { comment: 'x' })],
  ['my address and their comment', set('a'), set('b'), set('a', { comment: 'x' }), set('b', { comment: 'x' })],
  ['two added values', set('a'), set('ab'), set('ac'), set('acb')],
  ['two new record sets', null, set('a'), set('b'), set('ba')],
  ['two replaced values', set('ab'), set('cb'), set('ad'), set('dc')],
  ['the same change twice', set('a'), set('b', { ttl: 60 }), set('b', { ttl: 60 }), set('b', { ttl: 60 })],
  ['my deletion and their added value', set('a'), null, set('ab'), set('b')],
  ['my deletion and their comment', set('a'), null, set('a', { comment: 'x' }), null],
  ['removals that leave nothing', set('ab'), set('a'), set('b'), null],
])('%s merge', (_, base, mine, theirs, content) => {
  expect(mergeSet('A', { base, mine, theirs })).toEqual({ content, conflicts: [] });
});

test.each([
  ['two replacements of one value', set('b'), set('c'), ['values']],
  ['my deletion and their replacement', null, set('c'), ['values']],
  ['my TTL and their deletion', set('a', { ttl: 60 }), null, ['values']],
  ['two TTLs', set('a', { ttl: 60 }), set('a', { ttl: 30 }), ['ttl']],
  ['two comments', set('a', { comment: 'x' }), set('a', { comment: 'y' }), ['comment']],
])('%s conflict, and the result has mine', (_, mine, theirs, conflicts) => {
  expect(mergeSet('A', { base: set('a'), mine, theirs })).toEqual({ content: mine, conflicts });
});

test.each([
  ['CNAME', 'a.example.', 'b.example.'],
  ['TXT', '"v=spf1 a -all"', '"v=spf1 mx -all"'],
] as const)('two %s values that cannot stand together conflict', (type, mine, theirs) => {
  const versions = { base: null, mine: set('', { values: [mine] }), theirs: set('', { values: [theirs] }) };
  expect(mergeSet(type, versions).conflicts).toEqual(['values']);
});

test('a new serial is nobody’s change', () => {
  const soa = (serial: number, refresh: number) => set('', { values: [`a. b. ${serial} ${refresh} 1 1 1`] });
  expect(mergeSet('SOA', { base: soa(1, 10), mine: soa(1, 20), theirs: soa(2, 10) })).toEqual({
    content: soa(0, 20),
    conflicts: [],
  });
});

const version = fc.option(
  fc.record({
    ttl: fc.constantFrom(60, 300, 3600),
    comment: fc.constantFrom('', 'x', 'y'),
    values: fc.shuffledSubarray(['a', 'b', 'c', 'd'], { minLength: 1 }),
  }),
);
const valuesOf = (content: SetContent | null): string[] => content?.values.toSorted() ?? [];
const sorted = (content: SetContent | null) => content && { ...content, values: valuesOf(content) };

test('a change that only one side made, or that both made, is the result', () => {
  fc.assert(
    fc.property(version, version, (base, changed) => {
      for (const [mine, theirs] of [
        [changed, base],
        [base, changed],
        [changed, changed],
      ]) {
        const { content, conflicts } = mergeSet('A', { base, mine, theirs });
        expect([sorted(content), conflicts]).toEqual([sorted(changed), []]);
      }
    }),
    { numRuns: 500 },
  );
});

test('without a conflict, both sides’ additions and removals hold, whichever side is mine', () => {
  fc.assert(
    fc.property(version, version, version, (base, mine, theirs) => {
      const merged = mergeSet('A', { base, mine, theirs });
      const swapped = mergeSet('A', { base, mine: theirs, theirs: mine });
      fc.pre(merged.conflicts.length + swapped.conflicts.length === 0);
      const removed = [mine, theirs].flatMap((side) => difference(valuesOf(base), valuesOf(side)));
      expect(valuesOf(merged.content)).toEqual(difference(union(valuesOf(mine), valuesOf(theirs)), removed).toSorted());
      expect(sorted(swapped.content)).toEqual(sorted(merged.content));
    }),
    { numRuns: 500 },
  );
});
