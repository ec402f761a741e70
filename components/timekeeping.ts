import * as v from 'valibot';
import { defineEvent, defineRequest } from '../ecs/index.ts';

/** A client's clock has lost time. */
export const AskTime = defineRequest('time', v.nullish(v.never()));

/** It says nothing itself: every packet begins with the server's time. */
export const TimeSignal = defineEvent<null>('time');
