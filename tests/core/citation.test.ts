import { expect, test } from 'vitest';
import { citationOf } from '../../src/core/drawing/citation.ts';

const HEAD = [
  { text: 'Yield of warm vessels over time', size: 18 },
  { text: 'Ana van der Berg1*, Chidi Okafor2 and Li Wei1', size: 11 },
];
const page = (...texts) => [...HEAD, ...texts.map((text) => ({ text, size: 8 }))];
const doiOn = (...texts) => citationOf({ metadata: {}, lines: page(...texts) }).doi;

test.each([
  [['https://doi.org/10.1234/abc.5'], '10.1234/abc.5'],
  [['DOI: 10.1016/S0140-6736(20)30183-5.'], '10.1016/S0140-6736(20)30183-5'],
  [['Citation: Berg A, et al. (2019) Yield of warm vessels.', 'https://doi.org/10.1234/own'], '10.1234/own'],
  [['doi:10.1234/own', 'References', '1. Other B. Cold vessels. doi:10.1234/cited'], '10.1234/own'],
  [['doi:10.1234/own', 'Data: https://doi.org/10.5281/zenodo.1'], '10.1234/own'],
  [['doi:10.1234/own', 'Correction to: J Vessels https://doi.org/10.1234/cited'], '10.1234/own'],
  [['We used the method that was first described in doi:10.1234/cited for all of the vessels.'], undefined],
  [['as before (doi:10.1234/cited).'], undefined],
  [['1. Other B, Third C. Cold vessels. J Vessels.', '2010;3:1-9.', 'doi:10.1234/cited'], undefined],
  [['Berg et al. Vessels (2019) 17:5', 'https://doi.org/10.1234/own'], '10.1234/own'],
  [['1 Department of Vessels, Oslo', 'Original Article', 'DOI 10.1234/own'], '10.1234/own'],
  [['Other, B. (2010). Cold vessels.', 'https://doi.org/10.1234/cited'], undefined],
  [['doi:10.1234/one', 'doi:10.1234/two'], undefined],
])('the DOI of a page with %j is %s', (texts, doi) => {
  expect(doiOn(...texts)).toBe(doi);
});

test('the study is the first author and the year of publication', () => {
  const lines = page('Received 2 May 2018; published online 3 January 2019', 'doi:10.1234/v.2017.5');
  expect(citationOf({ metadata: { author: 'Typesetter' }, lines }).study).toBe('van der Berg 2019');
  const metadata = { 'dc:creator': 'Okafor, C.; Wei, L.', subject: 'J Vessels, 3 (2020) 1-9. doi:10.1234/meta' };
  expect(citationOf({ metadata, lines })).toEqual({ study: 'Okafor 2020', doi: '10.1234/meta' });
});

test('the name of the journal is no title, and a subtitle no author', () => {
  const banner = [
    { text: 'The Journal of Warm Vessels', size: 24 },
    { text: 'August 2010, 36(3). doi:10.1234/own', size: 9 },
  ];
  expect(citationOf({ metadata: {}, lines: [...banner, ...HEAD] }).study).toBe('van der Berg 2010');
  const lines = [HEAD[0], { text: 'A Randomized Trial', size: 14 }, ...banner];
  expect(citationOf({ metadata: {}, lines })).toEqual({ doi: '10.1234/own' });
});

test('a chart that was saved by itself is no paper', () => {
  expect(citationOf({ metadata: { author: 'Ana van der Berg' }, lines: HEAD })).toEqual({});
});

test.each([
  'Eur J Vessels (2019) 75:1–9',
  'August 2019, Volume 36, Issue 3.',
  'PLOS Vessels | May 2019 | Volume 8 | Issue 5',
  'Vol. 12, No. 3, March 2019',
])('the year is read from “%s”', (text) => {
  expect(citationOf({ metadata: {}, lines: page(text, 'Abstract') }).study).toBe('van der Berg 2019');
});

test('the stamp of a preprint gives its DOI and its year, and is no title', () => {
  const lines = [...page('Abstract'), { text: 'arXiv:1903.00001v2 [q-bio.QM] 2 Mar 2019', size: 20 }];
  expect(citationOf({ metadata: {}, lines })).toEqual({ study: 'van der Berg 2019', doi: '10.48550/arXiv.1903.00001' });
});

test('a title may have three words, which the kind of an article is not', () => {
  const lines = [
    { text: 'Original Research Article', size: 22 },
    { text: 'Warm Vessel Yields', size: 18 },
    ...page('Abstract').slice(1),
  ];
  expect(citationOf({ metadata: {}, lines }).study).toBe('van der Berg');
});
