import { Buffer } from 'node:buffer';
import { type Place, type Report, wholeFile } from './diagnostics.ts';

/** A decoded text file, with `\n` for every line ending. */
export interface Source {
  text: string;
  placeAt(offset: number): Place;
}

/** Bytes 0x80 to 0x9f, where Windows-1252 differs from Latin-1. Node's own decoder gets them wrong in some versions. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** What another code page, or UTF-8 with a stray byte in it, looks like when read as Windows-1252. */
const GARBLED = /[^\p{ASCII}\s“”‘’«»]{3}|[ÂÃ][\u00a1-\u00bf]|â€/u;

/** No language has these, and composing them takes quadratic time. */
const PILED_ACCENTS = /(?<!\p{M})\p{M}{1000}/u;

function decodeUnicode(bytes: Buffer): string | undefined {
  const pairs = bytes.subarray(0, bytes.length & ~1);
  // Without a byte-order mark, UTF-16 shows by the zero half of its first character.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0) return pairs.toString('utf16le');
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0)
    return Buffer.from(pairs).swap16().toString('utf16le');
  const text = bytes.toString('utf8');
  return text.startsWith('\ufeff') || Buffer.from(text).equals(bytes) ? text : undefined;
}

function decodeWindows1252(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\u0080-\u009f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]);
}

export const decodeBytes = (bytes: Buffer): string => decodeUnicode(bytes) ?? decodeWindows1252(bytes);

function createSource(file: string, text: string): Source {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return {
    text,
    placeAt(offset: number): Place {
      let line = 0;
      for (let after = starts.length; after - line > 1; ) {
        const middle = (line + after) >>> 1;
        if (starts[middle] <= offset) line = middle;
        else after = middle;
      }
      const excerpt = text.slice(starts[line], (starts[line + 1] ?? text.length + 1) - 1);
      return { file, line: line + 1, column: offset - starts[line] + 1, excerpt };
    },
  };
}

/** The one place where bytes become text: UTF-8, UTF-16 or Windows-1252, with any line ending. */
export function decodeText(file: string, bytes: Buffer, report: Report): Source | undefined {
  const unicode = decodeUnicode(bytes);
  const text = (unicode ?? decodeWindows1252(bytes)).replace(/^\ufeff+/, '').replace(/\r{0,8}\n|\r/g, '\n');
  if (text.includes('\0') || PILED_ACCENTS.test(text) || text.startsWith('{\\rtf')) {
    report.error('encoding', wholeFile(file), 'This is not plain text. Save it from a text editor, as UTF-8.');
    return undefined;
  }
  const source = createSource(file, text);
  const garbled = unicode === undefined ? text.search(GARBLED) : -1;
  if (garbled >= 0) {
    const message = 'The file is not UTF-8, and read as Windows-1252 this text looks garbled. Save it as UTF-8.';
    report.warning('encoding', source.placeAt(garbled), message);
  }
  const lost = text.indexOf('\ufffd');
  if (lost >= 0) {
    const message = 'A character was lost here when the file was saved. Type it again and save as UTF-8.';
    report.warning('encoding', source.placeAt(lost), message);
  }
  return source;
}
