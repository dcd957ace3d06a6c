// Each tab remembers its own scenario, so a reload brings that back and not the newest of any tab.
// Where session storage is blocked, the newest will do.

const KEY = "lanecraft.record.v1";

export function rememberedRecordId(): string | undefined {
  try {
    return sessionStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

export function rememberRecordId(id: string): void {
  try {
    sessionStorage.setItem(KEY, id);
  } catch {
    // See above.
  }
}
