import { InputError } from "./inputError";
import { MAX_FILE_BYTES } from "./limits";

export interface Encoding {
  /** A WHATWG encoding name: UTF-8, UTF-16 or a single-byte code page. */
  readonly charset: string;
  readonly byteOrderMark: boolean;
  /** The bytes are not the UTF-8 that the file promises, so Windows-1252 was assumed. */
  readonly guessed?: boolean;
}

interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
}

export const UTF_8: Encoding = { charset: "utf-8", byteOrderMark: false };

const MARK = "\uFEFF";
const SINGLE_BYTE = /^(windows-125\d|iso-8859-\d+|koi8-[ru]|macintosh)$/;
// Node 20 decodes Windows-1252 as Latin-1, so the 32 bytes in which they differ are spelt out.
const WINDOWS_1252_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** Turns a file into text, and remembers its form so that `encode` gives the same bytes back. */
export function decode(bytes: Uint8Array, file: string): Decoded {
  if (bytes.length > MAX_FILE_BYTES) {
    throw new InputError({ file }, `the file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB`);
  }
  const charset = markedCharset(bytes) ?? declaredCharset(bytes, file);
  if (SINGLE_BYTE.test(charset)) return decodeCodePage(bytes, { charset, byteOrderMark: false });

  const text = decodeUnicode(bytes, charset);
  if (text !== undefined) {
    const byteOrderMark = text.startsWith(MARK);
    return { text: byteOrderMark ? text.slice(1) : text, encoding: { charset, byteOrderMark } };
  }
  if (markedCharset(bytes)) throw damagedText(bytes, charset, file);
  return decodeCodePage(bytes, { charset: "windows-1252", byteOrderMark: false, guessed: true });
}

/** Characters that a code page lacks become character references. */
export function encode(text: string, { charset, byteOrderMark }: Encoding): Uint8Array<ArrayBuffer> {
  const marked = byteOrderMark ? MARK + text : text;
  if (charset === "utf-8") return encodeUtf8(marked);
  if (charset.startsWith("utf-16")) return encodeUtf16(marked, charset === "utf-16le");

  const byteOf = new Map(codePage(charset).map((character, byte) => [character, byte]));
  const escaped = text.replace(/\P{ASCII}/gu, (character) =>
    byteOf.has(character) ? character : `&#${character.codePointAt(0)};`,
  );
  return Uint8Array.from(escaped, (character) => byteOf.get(character) ?? 0);
}

/** In Chromium, `encodeInto` is three times as fast as `encode`. It gets all that fits into a byte for each character. */
function encodeUtf8(text: string): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  const head = new Uint8Array(text.length);
  const { read, written } = encoder.encodeInto(text, head);
  if (read === text.length) return head;
  const tail = encoder.encode(text.slice(read));
  const bytes = new Uint8Array(written + tail.length);
  bytes.set(head.subarray(0, written));
  bytes.set(tail, written);
  return bytes;
}

function markedCharset([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  // Without a mark, UTF-16 shows in the zero byte of its first character.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}

function declaredCharset(bytes: Uint8Array, file: string): string {
  const head = String.fromCharCode(...bytes.subarray(0, 4096));
  const label = /<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/.exec(head)?.[1];
  // Tools often declare UTF-16 and then save single bytes.
  if (!label || /^utf/i.test(label)) return "utf-8";

  const charset = canonicalCharset(label);
  if (charset && SINGLE_BYTE.test(charset)) return charset;
  if (bytes.every((byte) => byte < 0x80)) return "utf-8";
  throw new InputError({ file, line: 1 }, `the encoding "${label}" is not supported; save the file as UTF-8`);
}

function canonicalCharset(label: string): string | undefined {
  try {
    return new TextDecoder(label.replace(/^latin-/i, "latin")).encoding;
  } catch {
    return undefined;
  }
}

function decodeUnicode(bytes: Uint8Array, charset: string): string | undefined {
  try {
    return new TextDecoder(charset, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function damagedText(bytes: Uint8Array, charset: string, file: string): InputError {
  const [intact = ""] = new TextDecoder(charset).decode(bytes).split("\uFFFD", 1);
  const line = intact.split("\n").length;
  return new InputError({ file, line }, `the file is marked as ${charset.toUpperCase()}, but this is not`);
}

function codePage(charset: string): string[] {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = [...new TextDecoder(charset).decode(bytes)];
  if (charset === "windows-1252") characters.splice(0x80, 32, ...WINDOWS_1252_EXTRAS);
  // An unassigned byte gets a private character of its own, so that it is saved as it came.
  return characters.map((found, byte) => (found === "\uFFFD" ? String.fromCharCode(0xf700 + byte) : found));
}

function decodeCodePage(bytes: Uint8Array, encoding: Encoding): Decoded {
  const codes = codePage(encoding.charset).map((character) => character.charCodeAt(0));
  const units = new Uint16Array(bytes).map((byte) => codes[byte] ?? 0);
  return { text: new TextDecoder("utf-16le").decode(units), encoding };
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
  }
  return new Uint8Array(view.buffer);
}
