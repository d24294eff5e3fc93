import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** The browser that CHROMIUM names, or else one on the PATH. */
export const chromiumPath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);

/** Draws WebGL in software, so that it needs no graphics card. */
export const launchChromium = (args = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader']) =>
  chromium.launch({ executablePath: chromiumPath, args: ['--disable-quic', ...args] });
