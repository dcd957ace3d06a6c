/** Long enough for any browser to have begun reading it. */
const LINK_LIFETIME_MILLISECONDS = 60_000;

export function download(name: string, content: Uint8Array | Blob | string): void {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_LIFETIME_MILLISECONDS);
}
