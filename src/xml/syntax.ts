const LATE_DECLARATION = /^((?:\s|<!--(?:(?!-->)[^])*-->)+)(<\?xml\s[^>]*\?>)/;

/** XML forbids comments and blank lines before the declaration, but real files have them. */
export function hasLateDeclaration(text: string): boolean {
  return LATE_DECLARATION.test(text.slice(0, 65_536));
}

/** Blanks a late declaration out for a strict parser. Offsets and lines stay as they are. */
export function maskLateDeclaration(text: string): string {
  const [whole, before = "", declaration = ""] = LATE_DECLARATION.exec(text.slice(0, 65_536)) ?? [];
  return whole ? before + declaration.replace(/[^\r\n]/g, " ") + text.slice(whole.length) : text;
}

const PLAIN_CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^unclosed tag: (.*)/, "the file ends before <$1> is closed; it may have been cut off"],
  [/^unexpected end/, "the file ends in the middle of a tag; it may have been cut off"],
  [/^undefined entity/, "only XML's own entities are read; write the text itself, and & as &amp;"],
  [/^(disallowed character in entity name|empty entity name)/, "a lone & must be written as &amp;"],
  [/^unquoted attribute value/, "an attribute's value must be in straight quotes"],
  [/^document must contain a root element/, "the file holds no XML element"],
  [/^text data outside of root node/, "there is text outside the root element, so this is not XML"],
];

/** Names the character that a parser stumbled on, since it may well be invisible. */
function describeCharacter(character: string): string {
  if (character === "<")
    return "a < in a value must be written as &lt;, or the quote before it is not closed";
  const code = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  const name =
    character === "\u00A0"
      ? "a no-break space"
      : /[\p{C}\p{Z}]/u.test(character)
        ? "an invisible character"
        : character;
  return `${name} (${code}) is not allowed here`;
}

/** Rewords a message of saxes for people who did not write an XML parser. */
export function describeSyntaxError(message: string, character?: string): string {
  const cause = message.replace(/^\d+:\d+: /, "").replace(/\.$/, "");
  if (character && /^disallowed character(?! in entity)/.test(cause)) {
    return character === "<" && cause !== "disallowed character"
      ? "a tag is not closed with >"
      : describeCharacter(character);
  }
  const [pattern, plain] = PLAIN_CAUSES.find(([known]) => known.test(cause)) ?? [];
  return pattern && plain
    ? cause.replace(new RegExp(`${pattern.source}.*`), plain)
    : `malformed XML: ${cause}`;
}
