import { noise, type Pen, type Scene } from './pen.ts';

const DROPS = 170;

const HAZES: [weather: RegExp, colour: string][] = [
  [/THUNDER/, 'rgba(25, 30, 55, 0.42)'],
  [/RAIN|CLEARING/, 'rgba(45, 65, 95, 0.3)'],
  [/SNOW|BLIZZARD|XMAS/, 'rgba(235, 243, 255, 0.38)'],
  [/FOGGY/, 'rgba(215, 222, 226, 0.5)'],
  [/SMOG/, 'rgba(190, 170, 125, 0.3)'],
  [/OVERCAST|CLOUDS/, 'rgba(90, 100, 115, 0.18)'],
  [/HALLOWEEN/, 'rgba(90, 40, 110, 0.3)'],
];

const clamp = (value: number): number => Math.min(1, Math.max(0, value));

/** Tints the ground for the hour and the weather. */
export function drawSky(pen: Pen, { camera: { width, height }, frame: { minute, weather, now } }: Scene): void {
  const wash = (colour: string): void => {
    pen.fillStyle = colour;
    pen.fillRect(0, 0, width, height);
  };
  const hoursFromMidday = Math.abs(minute / 60 - 13);
  const haze = HAZES.find(([pattern]) => pattern.test(weather));
  if (haze) wash(haze[1]);
  wash(`rgba(255, 140, 60, ${0.16 * clamp(1 - Math.abs(hoursFromMidday - 6.3) / 1.3)})`);
  wash(`rgba(10, 16, 58, ${0.58 * clamp((hoursFromMidday - 6.2) / 1.6)})`);

  const isSnowing = /SNOW|BLIZZARD|XMAS/.test(weather);
  if (!isSnowing && !/RAIN|THUNDER|CLEARING/.test(weather)) return;
  const [pace, length] = isSnowing ? [0.06, 0.1] : [0.7, 14];
  pen.beginPath();
  for (let drop = 0; drop < DROPS; drop++) {
    const y = (noise(drop, 1) * height + now * pace * (1 + noise(drop, 2))) % height;
    const x = (noise(drop, 3) * width + y / 4) % width;
    pen.moveTo(x, y);
    pen.lineTo(x + length / 4, y + length);
  }
  pen.strokeStyle = isSnowing ? '#fffd' : '#dcecff70';
  pen.lineWidth = isSnowing ? 4 : 1.2;
  pen.stroke();
}
