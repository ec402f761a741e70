import type { Log } from '../../../ecs/index.ts';
import { messageOf } from '../../../ecs/log.ts';
import { Disk } from './disk.ts';
import type { KvpPort } from './port.ts';

const FORMAT_KEY = 'format';

/** Takes the whole store from one format to the next. `keys` lists them as they were before this step. */
type FormatMigration = (store: Pick<KvpPort, 'get' | 'put' | 'keys'>) => void;

/** The current format is their number plus one. */
const FORMAT_MIGRATIONS: readonly FormatMigration[] = [];

function readFormat(kvp: KvpPort, current: number): number | undefined {
  const text = kvp.get(FORMAT_KEY);
  if (text === undefined) return undefined;
  if (!/^[1-9]\d*$/.test(text)) {
    throw new Error(
      `Its "${FORMAT_KEY}" key should hold a whole number. Restore the server's db folder from a backup.`,
    );
  }
  if (Number(text) <= current) return Number(text);
  throw new Error(`It has format ${text}, and this release knows up to ${current}. Install the newer Tallgrass again.`);
}

/** Finishes any interrupted batch and brings the store up to date. Gives nothing if the store must be left alone. */
export function openDisk(kvp: KvpPort, log: Log, migrations = FORMAT_MIGRATIONS): Disk | undefined {
  const current = migrations.length + 1;
  const disk = new Disk(kvp);
  try {
    // Before and after: a newer store's journal is not ours to replay, and a replay may finish a migration.
    readFormat(kvp, current);
    const aside = disk.recover();
    if (aside) log.error(`The last batch of saved data is damaged, and was passed over. It is kept as ${aside}.`);
    const found = readFormat(kvp, current);
    if (found === undefined) {
      disk.put(FORMAT_KEY, String(current));
      disk.drain();
    }
    for (let format = found ?? current; format < current; format++) {
      migrations[format - 1]({ get: (key) => disk.get(key), put: (key, text) => disk.put(key, text), keys: kvp.keys });
      disk.put(FORMAT_KEY, String(format + 1));
      disk.drain();
      log.info(`The saved data is now in format ${format + 1}.`);
    }
    return disk;
  } catch (error) {
    log.error(`Running without saving: the saved data cannot be opened, and is left as it is. ${messageOf(error)}`);
    return undefined;
  }
}
