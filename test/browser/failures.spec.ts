import type { Page } from "@playwright/test";
import { expect, test } from "./fixture";

async function withhold(page: Page, file: RegExp): Promise<void> {
  await page.route(file, (route) => route.fulfill({ status: 404 }));
}

/** These pages are meant to log errors. Anything else that they do wrong still counts. */
function excuseConsoleErrors(faults: string[]): void {
  faults.splice(0, faults.length, ...faults.filter((fault) => !fault.startsWith("console error")));
}

test("without WebGL2 the page says so, and what to do", async ({ page, player, faults }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    Object.assign(HTMLCanvasElement.prototype, {
      getContext(this: HTMLCanvasElement, kind: string, options: unknown) {
        return kind === "webgl2" ? null : getContext.call(this, kind, options);
      },
    });
  });
  await expect(player.open()).rejects.toThrow("WebGL2");
  await expect(page.getByRole("alert")).toContainText(/WebGL2.*hardware acceleration/s);
  await expect(page.getByRole("progressbar")).toBeHidden();
  excuseConsoleErrors(faults);
});

test("a model that fails to load is named", async ({ page, player, faults }) => {
  await withhold(page, /\/boat\.\w+\.glb$/);
  await expect(player.open()).rejects.toThrow("boat");
  await expect(page.getByRole("alert")).toContainText(/boat.*404.*reload/s);
  excuseConsoleErrors(faults);
});

for (const script of ["main", "game"]) {
  test(`the page says when its ${script} script is missing`, async ({ page, player, faults }) => {
    await withhold(page, new RegExp(`/${script}\\.\\w+\\.js$`));
    await page.goto(player.addressOf());
    await expect(page.getByRole("alert")).toContainText(/code did not load.*reload/s);
    await expect(page.getByRole("link", { name: "Reload" })).toBeVisible();
    excuseConsoleErrors(faults);
  });
}

test.describe("with JavaScript off", () => {
  test.use({ javaScriptEnabled: false });

  test("the page asks for it", async ({ page, player }) => {
    await page.goto(player.addressOf());
    await expect(page.locator("noscript h2")).toBeVisible();
    await expect(page.getByRole("progressbar")).toBeHidden();
  });
});
