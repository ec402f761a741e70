import * as v from 'valibot';
import { DialogueAnswer } from '../../../components/dialogue.ts';
import { Trade } from '../../../components/items.ts';
import { PAGE_RESPONSE } from '../../../components/page.ts';
import { ArrangeParty } from '../../../components/party.ts';
import { AbandonQuest } from '../../../components/quests.ts';
import type { Schema } from '../../../ecs/index.ts';

const coordinate = v.pipe(v.number(), v.minValue(-100_000), v.maxValue(100_000));
const named = v.object({ name: v.string() });

const SCHEMAS: Record<string, Schema> = {
  [PAGE_RESPONSE]: v.object({ requestId: v.number(), value: v.optional(v.unknown()), error: v.optional(v.string()) }),
  [DialogueAnswer.name]: DialogueAnswer.schema,
  'tallgrass:trade': Trade.schema,
  'tallgrass:arrange': v.intersect([ArrangeParty.schema as v.GenericSchema, named]),
  'tallgrass:abandon': v.object({ id: AbandonQuest.schema as v.GenericSchema, ...named.entries }),
  'tallgrass:waypoint': v.object({ x: coordinate, y: coordinate }),
};

const BY_CHANNEL = new Map(Object.entries(SCHEMAS));
const ANYTHING = v.unknown();

/** What a call on this channel must hold. The handler of any channel that is not listed checks its own data. */
export const schemaOfCall = (channel: string): Schema => BY_CHANNEL.get(channel) ?? ANYTHING;
