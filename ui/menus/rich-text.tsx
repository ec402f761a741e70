import DOMPurify from 'dompurify';
import type { JSX } from 'preact';

const KEYBIND = /\{keybind\}(.*?)\{\/keybind\}/gs;
const FORMATTING = ['b', 'strong', 'i', 'em', 'u', 's', 'small', 'code', 'kbd', 'br', 'hr', 'p', 'ul', 'ol', 'li'];

/** Plain text, in which `{keybind}E{/keybind}` is drawn as a key. */
export function KeyText({ text }: { text: string }): JSX.Element {
  return <>{text.split(KEYBIND).map((part, index) => (index % 2 === 1 ? <kbd key={index}>{part}</kbd> : part))}</>;
}

/** As `KeyText`, with a few formatting tags and no attributes. */
export function FormattedText({ text }: { text: string }): JSX.Element {
  const html = DOMPurify.sanitize(text.replace(KEYBIND, '<kbd>$1</kbd>'), {
    ALLOWED_TAGS: FORMATTING,
    ALLOWED_ATTR: [],
    ALLOW_DATA_ATTR: false,
    ALLOW_ARIA_ATTR: false,
  });
  return <div class="formatted" dangerouslySetInnerHTML={{ __html: html }} />;
}
