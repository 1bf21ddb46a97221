import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const LOADS = 5;

/** The median time in ms from opening a page to its first finished frame. */
export async function timeToPicture(executablePath: string, path: string): Promise<number> {
  const browser = await chromium.launch({ executablePath });
  const results: number[] = [];
  while (results.length < LOADS) {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(path).href);
    results.push(
      await page.evaluate(
        'new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))',
      ),
    );
    await page.close();
  }
  await browser.close();
  return results.sort((a, b) => a - b)[LOADS >> 1];
}
