import { expect, test } from 'vitest';
import { formatSpan } from './labels';

test.each([
  [-3, '0 s'],
  [59.9, '59 s'],
  [60, '1 min'],
  [3599, '59 min'],
  [3600, '1 h'],
  [86_400, '1 day'],
  [300_000, '3 days'],
])('%d seconds read “%s”', (seconds, text) => {
  expect(formatSpan(seconds)).toBe(text);
});
