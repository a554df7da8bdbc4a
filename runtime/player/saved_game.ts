/** A cart's saved game: keys, and values as JSON texts. */
export interface SavedGame {
  entries(): [key: string, json: string][];
  save(key: string, json: string | undefined): void;
}

const VERSION = 1;

/** The values in stored text; 'newer' or 'damaged' if this release cannot read it. */
function stored_parse(text: string | null): Map<string, unknown> | 'newer' | 'damaged' {
  if (text === null) return new Map();
  try {
    const { version, values } = JSON.parse(text);
    if (version > VERSION) return 'newer';
    if (version === VERSION && typeof values === 'object') return new Map(Object.entries(values));
  } catch {}
  return 'damaged';
}

/** Keeps a saved game in `localStorage`. Whatever goes wrong there, the game goes on and no old data is destroyed. */
export function saved_game_open(id: string): SavedGame {
  const name = `jamcart:${id}`;
  /** What storage has not accepted yet, and so lasts only as long as the page. */
  const unsaved = new Map<string, string | undefined>();

  const read = (): string | null => {
    try {
      return localStorage.getItem(name);
    } catch {
      return null;
    }
  };

  const merged = (stored: ReturnType<typeof stored_parse>): [string, unknown][] => {
    const values = stored instanceof Map ? stored : new Map();
    for (const [key, json] of unsaved) {
      if (json === undefined) values.delete(key);
      else values.set(key, JSON.parse(json));
    }
    return [...values];
  };

  return {
    entries: () => merged(stored_parse(read())).map(([key, value]) => [key, JSON.stringify(value)]),
    save(key, json) {
      unsaved.set(key, json);
      try {
        // Read again, so that what another tab saved meanwhile is kept.
        const text = localStorage.getItem(name);
        const stored = stored_parse(text);
        if (stored === 'newer') return;
        if (stored === 'damaged') localStorage.setItem(`jamcart-damaged:${id}:${Date.now()}`, `${text}`);
        localStorage.setItem(name, JSON.stringify({ version: VERSION, values: Object.fromEntries(merged(stored)) }));
        unsaved.clear();
      } catch {}
    },
  };
}
