import { defineModule, type Export } from '../../ecs/index.ts';
import { messageOf } from '../../ecs/log.ts';
import { callers } from './callers.ts';
import { NameTable } from './name-table.ts';
import { FROM_ANY_LANGUAGE } from './readings.ts';
import { Resources } from './resources.ts';
import { validateArguments } from './validation.ts';

/** Offers every module's `exports` to other resources, with their arguments checked. */
export const exportsModule = defineModule({
  name: 'exports',
  services: [callers],
  onModuleInit(world) {
    const table = new NameTable<Export>('export');
    const offered = new Set<string>();

    function call(name: string, values: unknown[], caller: string): unknown {
      const entry = table.get(name);
      if (!entry) throw new Error(`The export ${name} is gone: its module has stopped.`);
      const { parameters = {} } = entry.item;
      const checked = validateArguments(parameters, values, FROM_ANY_LANGUAGE);
      const fail = (problem: string): never => {
        throw new Error(`${caller} called the export ${name}(${Object.keys(parameters).join(', ')}): ${problem}`);
      };
      if (checked.problem !== undefined) return fail(checked.problem);
      try {
        return entry.item.run(entry.owner, checked.value, caller);
      } catch (error) {
        return fail(messageOf(error));
      }
    }

    world.eachModule((module, owner) => {
      for (const definition of module.exports ?? []) {
        const { name } = definition;
        if (!table.add(name, definition, owner) || offered.has(name)) continue;
        offered.add(name);
        world.service(Resources).offerExport(name, (values, caller) => call(name, values, caller));
      }
    });
  },
});
