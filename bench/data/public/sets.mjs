// Public data of unlike kinds, from the packages of this folder and the development dependencies.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parse } from 'acorn';
import { FOUND } from '../../../test/fixtures/found-data.mjs';
import { installIn } from '../../../test/fixtures/install.mjs';
import { root } from '../../../test/fixtures/process.mjs';

const modules = installIn(import.meta.dirname);
const text = (path) => readFileSync(path, 'utf8');
const json = (path) => JSON.parse(text(join(modules, path)));
const asJson = (value) => JSON.parse(JSON.stringify(value));

/** The text of each file under a folder whose path matches. */
const textsIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => pattern.test(path))
    .sort()
    .map((path) => text(join(folder, path)));
const jsonIn = (folder, pattern) => textsIn(join(modules, folder), pattern).map((each) => JSON.parse(each));

const webhooks = (event) =>
  json('@octokit/webhooks-examples/api.github.com/index.json').find(({ name }) => name === event).examples;
const vega = (name) => json(`vega-datasets/data/${name}.json`);

function cssRules() {
  const csstree = createRequire(import.meta.url)('css-tree');
  const sheets = textsIn(join(root, 'node_modules/jsdom/lib'), /\.css$/).concat(
    textsIn(join(root, 'node_modules/istanbul-reports/lib/html'), /\.css$/),
  );
  return sheets.flatMap((sheet) => asJson(csstree.toPlainObject(csstree.parse(sheet))).children);
}

/** Each gives a list of samples. */
export const SETS = {
  'Webhooks: issues': () => webhooks('issues'),
  'Webhooks: pull requests': () => webhooks('pull_request'),
  'Webhooks: releases': () => webhooks('release'),
  'HTTP log: GitHub': () => jsonIn('@octokit/fixtures/scenarios', /normalized-fixture\.json$/).flat(),
  'API replies: earthquakes': () => vega('earthquakes').features,
  'API replies: weather': () => vega('weekly-weather'),
  'GeoJSON: borders': () => jsonIn('world-countries/data', /\.geo\.json$/),
  'TopoJSON: counties': () => vega('us-10m').objects.counties.geometries,
  'Table: films': () => vega('movies'),
  'Table: campaign funds': () => vega('political-contributions'),
  'Table: penguins': () => vega('penguins'),
  Countries: () => json('world-countries/countries.json'),
  Emoji: () => json('emojibase-data/en/data.json'),
  'Browser support': () => jsonIn('caniuse-db/features-json', /^[a-c].*\.json$/),
  'Web features': () => Object.values(json('web-features/data.json').features),
  'CSS properties': () => Object.values(json('mdn-data/css/properties.json')),
  'Configuration: manifests': FOUND.manifests,
  'Configuration: lock file entries': () => Object.values(FOUND['lock file']()[0].packages),
  'Configuration: OpenAPI': () => jsonIn('@readme/oas-examples/3.0/json', /^[\w-]+\.json$/),
  'Syntax trees: JavaScript': () =>
    textsIn(join(root, 'node_modules/semver'), /\.js$/).map((code) =>
      asJson(parse(code, { ecmaVersion: 'latest', allowHashBang: true })),
    ),
  'Syntax trees: CSS': cssRules,
};
