import { expect, test } from 'vitest';
import { RECORD_TYPES } from '@contract/dns/record-type-names';
import { descriptionOf } from '@contract/dns/record-types';
import { recordFormSchema, toFormValues } from './record-form';

test.each(RECORD_TYPES)('the examples of %s are valid, and read back into the form unchanged', (type) => {
  const schema = recordFormSchema('example.com');
  const values = [descriptionOf(type).fields.map(({ example }) => example)];
  const set = schema.parse({ name: type === 'SOA' ? '@' : 'a', type, ttl: '5m', values, comment: '' });
  expect(schema.parse(toFormValues(set))).toEqual(set);
});

test.each([
  ['( "k=rsa; "\n  "p=QUJD" ) ; key\nother', ['"k=rsa; " "p=QUJD"', '"other"']],
  ['k=rsa;\np=QUJD\nQUJDQUJDQUJDQUJD\nAQAB\nother', ['"k=rsa; p=QUJDQUJDQUJDQUJDQUJDAQAB"', '"other"']],
])('a key over several lines of the text view is one value (%#)', (values, expected) => {
  const set = recordFormSchema('example.com').parse({ name: 'k', type: 'TXT', ttl: '5m', values, comment: '' });
  expect(set.values).toEqual(expected);
});
