// Remakes docs/images/page.png from the built app.
import { runnerImport } from 'vite';
import { inProject } from './project.js';

const EXAMPLE = 'Two counters';
const STEP = 14;

const { inChromium } = (await runnerImport(inProject('bench/chromium.ts'))).module;

await inChromium(async (page, url) => {
  await page.setViewportSize({ width: 1360, height: 800 });
  await page.emulateMedia({ colorScheme: 'light', reducedMotion: 'reduce' });
  await page.goto(url);
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.getByRole('button', { name: EXAMPLE }).click();
  await page.getByRole('slider', { name: 'Step' }).focus();
  for (let step = 0; step < STEP; step++) await page.keyboard.press('ArrowRight');
  await page.locator(`[data-step="${STEP}"]`).waitFor();
  await page.getByRole('heading', { name: 'Substep' }).click();
  await page.screenshot({ path: inProject('docs/images/page.png') });
});
