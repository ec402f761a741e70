import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^\0?(.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+)/;

function noticeFor(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file ? readFileSync(join(folder, file), 'utf8').trim() : 'The package includes no licence file.';
  return `## ${name} ${version} (${license})\n\n${text}\n`;
}

/** Learns from the bundles themselves which packages they hold, so that the notices cannot fall behind. */
export function collectNotices(): { plugin: Plugin; toMarkdown(): string } {
  const folders = new Set<string>();
  return {
    plugin: {
      name: 'collect-notices',
      generateBundle(_options, bundle) {
        for (const id of Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))) {
          const folder = PACKAGE_FOLDER.exec(id)?.[1];
          if (folder) folders.add(folder);
        }
      },
    },
    toMarkdown: () => ['# Bundled libraries\n', ...[...folders].sort().map(noticeFor)].join('\n'),
  };
}
