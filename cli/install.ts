import { existsSync } from 'node:fs';
import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { installResource } from './installation.ts';

export function installCommand(): Command {
  return new Command('install')
    .description('put the ready resource on a server, or upgrade it and keep its content')
    .argument('<resources-dir>', "the server's resources folder")
    .action((resources: string) => {
      const isNew = !existsSync(resources);
      const { folder, hasKeptContent, backups } = installResource(resources);
      console.log(`Installed Tallgrass ${manifest.version} in ${folder}.`);
      if (isNew) console.log(`There was no folder ${resources}, so it was made. Check that your server reads it.`);
      for (const backup of backups) console.log(`A file of yours was in the way of one of ours. It is now ${backup}.`);
      console.log(
        hasKeptContent
          ? 'Your content folder is as you left it. Run "refresh" and "ensure tallgrass" in the server console.'
          : 'Add "ensure tallgrass" to server.cfg. The content folder is yours to edit: upgrades leave it alone.',
      );
    });
}
