import * as v from 'valibot';
import { findWeather, WEATHERS } from '../../../components/weathers.ts';
import type { Schema } from '../../../ecs/index.ts';
import { word } from '../commands/words.ts';

const upTo = (max: number): Schema<number> => v.pipe(v.number(), v.minValue(0), v.maxValue(max));

export const weatherName = word(`one of ${WEATHERS.join(', ')}`, findWeather);
export const hourAndMinute = { hour: upTo(23), minute: upTo(59) };
