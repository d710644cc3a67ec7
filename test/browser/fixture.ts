import path from "node:path";
import { test as base, expect } from "@playwright/test";
import { serveFolder } from "../../tools/static-server";
import { Player } from "./player";

interface TestFixtures {
  player: Player;
  /** Errors and foreign requests so far. A test that provokes some checks and removes them. */
  faults: string[];
}

/** Serves the production build from a sub-path, and fails any test that leaves a fault behind. */
export const test = base.extend<TestFixtures, { site: string }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern
    async ({}, use) => {
      const server = await serveFolder(path.join(__dirname, "../../dist"), "/games/shoalwater/");
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],

  faults: [
    async ({ page, site }, use) => {
      const faults: string[] = [];
      const { origin } = new URL(site);
      page.on("pageerror", (error) => faults.push(`page error: ${error.message}`));
      page.on("console", (message) => {
        if (message.type() === "error") faults.push(`console error: ${message.text()}`);
      });
      await page.route(
        (url) => url.origin !== origin,
        (route) => {
          faults.push(`request to another origin: ${route.request().url()}`);
          return route.abort();
        },
      );
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],

  player: ({ page, site }, use) => use(new Player(page, site)),
});

export { expect };
