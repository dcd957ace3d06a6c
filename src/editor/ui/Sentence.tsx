import type { ReactElement } from "react";

const QUANTITY = /(\d[\d.]* (?:km\/h|mph|m\/s²?|m|s)(?![\w/]))/;

/** Text in which no line ends between a number and its unit. */
export function Sentence({ text }: { text: string }): ReactElement {
  const parts = text.split(QUANTITY).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <span key={index} style={{ whiteSpace: "nowrap" }}>
        {part}
      </span>
    ),
  );
  return <>{parts}</>;
}
