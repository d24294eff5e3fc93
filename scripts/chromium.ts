import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const SOFTWARE_WEBGL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];

/** The browser that CHROMIUM names, or else one on the PATH. */
export const chromiumPath = (
  process.env.CHROMIUM
    ? [process.env.CHROMIUM]
    : (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)))
).find((path) => existsSync(path));

/** Without a browser, its tests are left out on a developer's machine. In CI they run, and so fail. */
export const testsBrowser = chromiumPath !== undefined || Boolean(process.env.CI);

/** It draws WebGL in software, and so needs no graphics card. */
export function launchChromium(): Promise<Browser> {
  if (!chromiumPath) throw new Error('There is no Chromium on the PATH, and CHROMIUM names none.');
  return chromium.launch({ executablePath: chromiumPath, args: ['--disable-quic', ...SOFTWARE_WEBGL] });
}
