import type { Plugin } from 'rolldown';

/**
 * Methods of howler that the player does without. It fades and chooses formats by itself, and uses only Web Audio;
 * howler's unlocking would leave listeners on the document, and its suspending would make the next sound late.
 */
const UNREACHED = [
  '_setup',
  '_setupCodecs',
  '_unlockAudio',
  '_autoSuspend',
  '_autoResume',
  '_obtainHtml5Audio',
  '_releaseHtml5Audio',
  '_clearSound',
  '_errorListener',
  '_loadListener',
  '_endListener',
  '_startFadeInterval',
  '_stopFade',
  'fade',
  'mute',
];

/** Code in howler whose outcome is known in the player, so that the minifier can drop what follows from any other. */
const KNOWN: [code: RegExp, outcome: string][] = [
  [/(?:self|parent)\._webAudio(?! = )/g, 'true'],
  [/\/\^data:\[\^;\]\+;base64,\/\.test\(url\)/g, 'true'],
  [/self\._state !== 'loaded' ?\|\| self\._playLock|self\._autoplay(?=\) \{)/g, 'false'],
  [/(?<=else if \()sound\._node[^{]*(?=\) \{)|!self\.usingWebAudio|o\.xhr &&[^?]*(?= \?)/g, 'false'],
  [/self\._format && self\._format\[i\]|ext && Howler\.codecs\(ext\)/g, 'true'],
  [/typeof [\w.]*bufferSource\.\w+ === 'undefined'/g, 'false'],
  // The methods of `Howler` itself that share a name with one of a sound's, and its care for iOS 8.
  [
    /(?<=(?:volume|stop|unload|codecs): function)\(\w*\) \{\s+(?:var self = |return \()this \|\| Howler[\s\S]*?^ {4}\}/gm,
    '() {}',
  ],
  [/(?<=var (?:iOS|appVersion) = ).*(?=;)/g, 'false'],
  // These would put `Howl`, `Howler` and `Sound` on the window of a page that embeds a cart.
  [/typeof (?:global|define) [!=]== '\w+'|(?<=else if \()typeof window !== 'undefined'/g, 'false'],
];

/**
 * Does for howler what tree shaking cannot, as its code hangs on prototypes. The patterns fit the exact version in
 * package.json; one that no longer matches fails the build.
 */
export const howler_plugin: Plugin = {
  name: 'jamcart-howler',
  transform: {
    filter: { id: /howler\.core\.js$/ },
    handler(source) {
      const bodies = UNREACHED.map((name): [RegExp, string] => [
        new RegExp(`(?<=^ {4}${name}: function)\\([\\s\\S]*?^ {4}\\}`, 'gm'),
        '() {}',
      ]);
      const code = [...bodies, ...KNOWN].reduce((text, [pattern, replacement]) => {
        if (text.search(pattern) < 0) this.error(`howler has changed: nothing matches ${pattern}.`);
        // As many lines as before, so that the source map still points into howler.
        return text.replace(pattern, (match) => replacement + match.replace(/[^\n]/g, ''));
      }, source);
      return { code, map: null };
    },
  },
};
