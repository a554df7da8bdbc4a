import fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { wav_encode } from '../../runtime/audio/wav.ts';
import { bundled, eventually, PROBE, page_open } from '../support/pages.ts';

const fixture = (name) => fs.readFileSync(new URL(`../fixtures/sounds/${name}`, import.meta.url));
const hum = (seconds) => wav_encode(Float32Array.from({ length: seconds * 44100 }, (_, i) => Math.sin(i / 20) / 4));

let file;
beforeAll(async () => {
  file = await bundled({
    'main.ts': `${PROBE}
      globalThis.load = (name, flags = 0) => Object.assign(jam.sound_load_resource(new jam.Sound(), name), { flags });
      globalThis.music = load('music.wav', jam.SoundFlag_Loop);
      globalThis.effect = load('effect.wav');
      jam.sound_play(music);
      for (let i = 0; i < 5; i++) jam.sound_play(effect);`,
    'assets/music.wav': hum(4),
    'assets/effect.wav': hum(2.5),
    'assets/a.ogg': fixture('beep.ogg'),
    'assets/b.mp3': fixture('beep.mp3'),
    'assets/c.m4a': fixture('beep.m4a'),
    'assets/twin.ogg': fixture('beep.ogg'),
    'assets/twin.wav': hum(1),
    'assets/broken.wav': Buffer.from(hum(1)).fill(0x77, 20, 22),
  });
});

/** Steps once, and gives the lengths of the sounds that have been started and not stopped. */
const playing = (page) =>
  page.evaluate(() => {
    refresh();
    return sources.filter((source) => !source.stopped).map((source) => Math.round(source.seconds * 10) / 10);
  });

async function page_with_music(...scripts) {
  const page = await page_open(file, {}, ...scripts);
  await page.mouse.click(400, 300);
  await eventually(() => playing(page)).toEqual([4]);
  return page;
}

/** Plays a file as a loop, which waits to be decoded however busy the machine is. */
const loop = (page, name) => page.evaluate((name) => jam.sound_play(load(name, jam.SoundFlag_Loop)), name);

test('music begins at the first click, and effects from before it never play', async () => {
  const page = await page_open(file);
  await page.refresh(30);
  expect(await playing(page)).toEqual([]);
  await page.mouse.click(400, 300);
  await eventually(() => playing(page)).toEqual([4]);
  expect(await page.evaluate(() => sources.map(({ loop, offset }) => [loop, offset]))).toEqual([[true, 0]]);
});

test('Ogg, MP3, M4A and synthesised sounds play, with no request', async () => {
  const page = await page_with_music();
  const has_aac = await page.evaluate(() => new Audio().canPlayType('audio/aac') !== '');
  const names = ['a.ogg', 'b.mp3', ...(has_aac ? ['c.m4a'] : [])];
  for (const name of names) await loop(page, name);
  await page.evaluate(() => jam.sound_play(jam.sound_from_mml(new jam.Sound(), 't60 a1 a')));
  await eventually(() => playing(page)).toHaveLength(names.length + 2);
  expect(await playing(page)).toContain(5);
  expect(page.seen.requests).toHaveLength(1);
});

test('volume, pitch and fades follow the sound while it plays', async () => {
  const page = await page_with_music();
  const heard = () => page.evaluate(() => [sources[0].gain_node.gain.value, sources[0].playbackRate.value]);
  await page.evaluate(() => {
    Object.assign(music, { volume: 0.5, pitch: 2 });
    jam.CORE.audio_volume = 0.5;
    refresh();
  });
  await eventually(heard).toEqual([0.25, 2]);
  await page.evaluate(() => jam.sound_fade_out(music, 1) ?? refresh(30));
  await eventually(async () => (await heard())[0]).toBeCloseTo(0.125);
  await page.refresh(30);
  expect(await playing(page)).toEqual([]);
});

test('a flood of effects is capped, and spares the music', async () => {
  const page = await page_with_music();
  await eventually(() => page.evaluate(() => jam.sound_play(effect) ?? refresh() ?? sources.length)).toBeGreaterThan(1);
  const voices = await page.evaluate(() => {
    for (let i = 0; i < 200; i++) jam.sound_play(load('effect.wav')) ?? refresh();
    return sources.filter((source) => !source.stopped).map((source) => source.loop);
  });
  expect(voices.length).toBeLessThanOrEqual(32);
  expect(voices.filter(Boolean)).toHaveLength(1);
});

test('a browser without Ogg plays the twin, and a sound that cannot be decoded stops nothing', async () => {
  const page = await page_with_music(() => {
    const { canPlayType } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.canPlayType = function (type) {
      return type.includes('ogg') ? '' : canPlayType.call(this, type);
    };
  });
  for (const name of ['a.ogg', 'broken.wav', 'twin.ogg']) await loop(page, name);
  await eventually(() => playing(page)).toEqual([4, 1]);
  await eventually(() => page.seen.logs).toContain('This browser cannot play broken.wav.');
  expect(await playing(page)).toEqual([4, 1]);
  expect([page.seen.errors, await page.getByRole('dialog').count()]).toEqual([[], 0]);
});

test('a hidden tab pauses the game and its sound, and both go on afterwards', async () => {
  const page = await page_with_music();
  const hide = (value) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
      const before = jam.CORE.frame;
      refresh(10);
      return jam.CORE.frame - before;
    }, value);
  expect([await hide(true), await playing(page)]).toEqual([0, []]);
  expect([await hide(false), await playing(page)]).toEqual([10, [4]]);
});

test("the menu's volume and restart reach the sound", async () => {
  const page = await page_with_music();
  for (const key of ['Escape', 'ArrowDown', 'ArrowDown', 'ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  expect(await playing(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await eventually(() => page.evaluate(() => refresh() ?? sources.at(-1).gain_node.gain.value)).toBeCloseTo(0.8);
  for (const key of ['Escape', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  expect((await playing(page)).filter((seconds) => seconds === 4)).toHaveLength(1);
});

test('a loop that went round while the page was busy goes on after a pause', async () => {
  const page = await page_with_music();
  await loop(page, 'a.ogg');
  await eventually(() => playing(page)).toHaveLength(2);
  await page.evaluate(() => {
    for (const end = performance.now() + 600; performance.now() < end; );
    for (let i = 0; i < 2; i++) dispatchEvent(new KeyboardEvent('keydown', { code: 'Escape', key: 'Escape' }));
  });
  expect(await playing(page)).toHaveLength(2);
});
