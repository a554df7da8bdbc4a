import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { chromium_ensure, chromium_launch } from '../../support/browser_find.js';

function renderer_name() {
  const gl = document.createElement('canvas').getContext('webgl2');
  const names = gl?.getExtension('WEBGL_debug_renderer_info');
  return names ? gl.getParameter(names.UNMASKED_RENDERER_WEBGL) : 'none';
}

async function renderer_of(browser) {
  const page = await browser.newPage();
  const renderer = await page.evaluate(renderer_name);
  await page.close();
  return { browser, renderer, has_gpu: !/^none$|swiftshader|llvmpipe|software|basic render/i.test(renderer) };
}

/**
 * Starts Chromium on the GPU where there is one. Elsewhere only WebGL is emulated, because an emulated GPU would
 * slow the 2D canvas and the compositor as well.
 */
export async function chromium_fastest(...args) {
  const first = await renderer_of(
    await chromium.launch({ executablePath: chromium_ensure(), args: ['--enable-gpu', ...args] }),
  );
  if (first.has_gpu) return first;
  await first.browser.close();
  return renderer_of(await chromium_launch('--enable-unsafe-swiftshader', ...args));
}

/** Opens `file` in a window of the size `viewport`, and gives what `use(page)` does, unless the page throws first. */
export async function page_use(browser, file, viewport, use, prepare) {
  const page = await browser.newPage({ viewport });
  const failure = new Promise((_, reject) => page.on('pageerror', reject));
  const work = async () => {
    await prepare?.(page);
    await page.goto(pathToFileURL(file).href);
    return use(page);
  };
  try {
    return await Promise.race([failure, work()]);
  } finally {
    await page.close();
  }
}

/** The share of the pixels of two RGBA pictures whose colours are the same, but for rounding. */
export function pictures_agreement(actual, expected) {
  let same = 0;
  for (let at = 0; at < expected.length; at += 4) {
    if ([at, at + 1, at + 2].every((channel) => Math.abs(actual[channel] - expected[channel]) <= 2)) same++;
  }
  return same / (expected.length / 4);
}
