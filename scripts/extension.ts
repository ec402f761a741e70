import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { build, type Rolldown } from 'vite';
import extension from '../editors/vscode/manifest.json' with { type: 'json' };
import project from '../package.json' with { type: 'json' };
import { collectNotices } from './notices.ts';
import { SCHEMA_NAMES } from './schemas.ts';

const SOURCE = 'editors/vscode';
const MEDIA_TYPES: Record<string, string> = {
  '.js': 'application/javascript',
  '.json': 'application/json',
  '.md': 'text/markdown',
  '.txt': 'text/plain',
  '.vsixmanifest': 'text/xml',
};
/** Other tools have files of the remaining names, so those count only in a folder named `content`. */
const OWN_NAMES = ['pokemon-spawn', 'onlyserverconfig'];

const manifest = {
  ...extension,
  version: project.version,
  license: project.license,
  contributes: {
    ...extension.contributes,
    jsonValidation: SCHEMA_NAMES.map((name) => ({
      fileMatch: OWN_NAMES.includes(name) ? [`${name}.json`] : [`**/content/**/${name}.json`],
      url: `./schemas/${name}.schema.json`,
    })),
  },
};

const PACKAGE_MANIFEST = `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${manifest.version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${manifest.displayName}</DisplayName>
    <Description xml:space="preserve">${manifest.description}</Description>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${manifest.engines.vscode}"/>
    </Properties>
    <License>extension/LICENSE.txt</License>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
  </Assets>
</PackageManifest>
`;

function contentTypes(paths: readonly string[]): string {
  const endings = [...new Set(paths.map((path) => extname(path)))];
  const defaults = endings.map((ending) => `<Default Extension="${ending}" ContentType="${MEDIA_TYPES[ending]}"/>`);
  return `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${defaults.join('')}</Types>
`;
}

/** The client and the server with all that they import, and the notices for those libraries. */
async function bundle(): Promise<[name: string, text: string][]> {
  const notices = collectNotices();
  const { output } = (await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [notices.plugin],
    ssr: { noExternal: true },
    build: {
      ssr: true,
      write: false,
      // The Node of the oldest VS Code that the manifest admits.
      target: 'node20',
      rolldownOptions: {
        input: { extension: `${SOURCE}/extension.ts`, server: `${SOURCE}/server.ts` },
        external: ['vscode'],
        output: { format: 'cjs', entryFileNames: '[name].js', chunkFileNames: 'shared-[name].js' },
      },
    },
  })) as Rolldown.RolldownOutput;
  const scripts = output.filter((file) => file.type === 'chunk');
  return [
    ...scripts.map(({ fileName, code }): [string, string] => [fileName, code]),
    ['THIRD-PARTY.md', notices.toMarkdown()],
  ];
}

/** A .vsix is a zip with two lists of its contents. It needs the schemas written. */
export async function writeExtension(): Promise<void> {
  const read = (path: string): string => readFileSync(path, 'utf8');
  const copied = ['language-configuration.json', ...manifest.contributes.grammars.map(({ path }) => path.slice(2))];
  const contents = [
    ['package.json', JSON.stringify(manifest, null, 2)],
    ['README.md', read('docs/editors.md')],
    ['LICENSE.txt', read('LICENSE')],
    ...copied.map((path) => [path, read(`${SOURCE}/${path}`)]),
    ...manifest.contributes.jsonValidation.map(({ url }) => [url.slice(2), read(url)]),
    ...(await bundle()),
  ];
  const files = [
    ['extension.vsixmanifest', PACKAGE_MANIFEST],
    ...contents.map(([path, text]) => [`extension/${path}`, text]),
  ];
  files.push(['[Content_Types].xml', contentTypes(files.map(([path]) => path))]);
  mkdirSync('release', { recursive: true });
  writeFileSync(
    'release/tallgrass.vsix',
    zipSync(Object.fromEntries(files.map(([path, text]) => [path, strToU8(text)]))),
  );
}
