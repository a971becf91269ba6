import type { Page } from 'playwright-core';
import { serveFolder } from '../src/cli/server';
import { findBrowser, launchBrowser } from '../tests/browser/support/launch';
import { inProject } from '../tests/support/build';

/** The region of the derivation. Its `data-step` is the step that all the panes show. */
export const STEPS = '[aria-label=Steps][data-step]';

/** Serves the built app to a browser, and takes a measurement in a page that has never visited it. */
export async function inChromium<Result>(measure: (page: Page, url: string) => Promise<Result>): Promise<Result> {
  const browser = await launchBrowser(await findBrowser());
  const site = await serveFolder(inProject('dist/app'), 0);
  try {
    // The service worker would fetch the whole app for use offline, in the background.
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
    page.setDefaultTimeout(120_000);
    return await measure(page, site.url);
  } finally {
    site.close();
    await browser.close();
  }
}
