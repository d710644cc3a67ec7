import type { CDPSession, Page } from "@playwright/test";
import { wrapAngle } from "../../src/sim/math";
import { expect, test } from "./fixture";
import type { Player } from "./player";

const OPEN_WATER = "0,-6,170,0,0";
const MARKUP = "<img src=x onerror=alert(1)>";

/** Metres north in a second, from rest, after `begin` has pressed what it likes. */
async function progressAfter(player: Player, begin: () => Promise<unknown>): Promise<number> {
  await begin();
  await player.wait(1);
  await player.goTo({ position: [0, -6, 170], yaw: 0, pitch: 0 });
  await player.wait(60);
  return (await player.state()).camera.position[2] - 170;
}

/** A key of another layout: `code` is where it lies and `key` is what it types. */
async function type(browser: CDPSession, kind: "keyDown" | "keyUp", code: string, key: string) {
  await browser.send("Input.dispatchKeyEvent", { type: kind, code, key });
}

/** Made in the page, because the browser would act on a real F5 or Ctrl+W. */
function isPrevented(page: Page, key: KeyboardEventInit): Promise<boolean> {
  return page.evaluate((init) => {
    const prevented = !dispatchEvent(new KeyboardEvent("keydown", { ...init, cancelable: true }));
    dispatchEvent(new KeyboardEvent("keyup", init));
    return prevented;
  }, key);
}

test("bad addresses, odd keyboards and a fickle pointer do no harm", async ({ page, player }) => {
  const browser = await page.context().newCDPSession(page);
  const bad = new URLSearchParams(`fish=-1&fish=1e9&sea=NaN&place=atlantis&fog=${MARKUP}`);
  await page.goto(`${player.addressOf({ fish: 0, resolution: 0.25, pose: OPEN_WATER })}&${bad}`);

  await test.step("each bad value is named, as text, and ignored", async () => {
    const notices = (await player.spoken("notices")).join("\n");
    for (const value of ["-1", "1e9", "NaN", "atlantis", MARKUP]) {
      expect(notices).toContain(`cannot be "${value}"`);
    }
    await expect(page.locator("img")).toHaveCount(0);
    expect(await player.settings()).toMatchObject({ fish: 0, sea: 2, fog: "physical" });
    await player.wait(1300);
  });

  await test.step("a key that is down when the window loses focus is let go", async () => {
    expect(await progressAfter(player, () => page.keyboard.down("KeyW"))).toBeGreaterThan(0.5);
    const blur = () => page.evaluate(() => dispatchEvent(new Event("blur")));
    expect(await progressAfter(player, blur)).toBeCloseTo(0);
    await page.keyboard.up("KeyW");
  });

  await test.step("AZERTY, Dvorak and Caps Lock go by position, with their own caps", async () => {
    for (const [key, cap] of Object.entries({ z: "Z", ",": ",", W: "W" })) {
      const swim = () => type(browser, "keyDown", "KeyW", key);
      expect(await progressAfter(player, swim)).toBeGreaterThan(0.5);
      expect(await progressAfter(player, () => type(browser, "keyUp", "KeyW", key))).toBeCloseTo(0);
      await player.tap("KeyH");
      expect((await player.spoken("panel"))[0]).toContain(`Swim: ${cap}, A, S, D`);
      await player.tap("KeyH");
    }
  });

  await test.step("the browser keeps its shortcuts", async () => {
    expect(await isPrevented(page, { code: "KeyW" })).toBe(true);
    for (const code of ["F5", "F11", "F12", "Tab"]) {
      expect(await isPrevented(page, { code }), code).toBe(false);
    }
    for (const modifier of ["ctrlKey", "metaKey", "altKey"]) {
      expect(await isPrevented(page, { code: "KeyW", [modifier]: true }), modifier).toBe(false);
    }
  });

  await test.step("arrows work the menu and not the diver, and Tab can leave it", async () => {
    await player.tap("KeyM");
    expect(await progressAfter(player, () => page.keyboard.down("ArrowUp"))).toBeCloseTo(0);
    await page.keyboard.up("ArrowUp");
    await player.tap("Tab");
    expect(await player.spoken("focus")).toEqual(["Sea, tab"]);
    await player.tap("Shift+Tab");
    await expect(page.locator("canvas")).toBeFocused();
    expect(await isPrevented(page, { code: "Tab", shiftKey: true })).toBe(false);
  });

  await test.step("a key is rebound, swaps with its rival, and is reset", async () => {
    await player.click("Controls");
    await player.click("Forward key");
    await player.tap("Escape");
    expect((await player.settings()).keys).toBe("default");
    await player.click("Forward key");
    await player.tap("KeyS");
    expect((await player.settings()).keys).toBe("forward:KeyS,back:KeyW");
    expect(await progressAfter(player, () => page.keyboard.down("KeyS"))).toBeGreaterThan(0.5);
    await page.keyboard.up("KeyS");
    await player.tap("ArrowUp");
    for (let row = 0; row < 30; row++) await page.keyboard.press("ArrowDown");
    await player.tap("ArrowUp");
    expect(await player.labels()).toContain("Reset keys and buttons");
    await player.tap("Enter");
    expect((await player.settings()).keys).not.toBe("default");
    await player.answer("Reset them");
    expect((await player.settings()).keys).toBe("default");
    await player.tap("Escape");
  });

  await test.step("an arrow that opens the chart closes it", async () => {
    await player.set("keys", "chart:ArrowDown");
    await player.tap("ArrowDown");
    expect((await player.spoken("panel"))[0]).toMatch(/^Chart/);
    await player.tap("ArrowDown");
    expect(await player.labels()).toEqual([]);
    await player.set("keys", "default");
  });

  await test.step("a captured mouse's wild jump is dropped, and Esc frees it", async () => {
    await page.mouse.click(500, 360);
    await expect.poll(() => player.isCaptured()).toBe(true);
    const turned = await page.evaluate(async () => {
      const { state, step } = window.shoalwater;
      const before = state().camera.yaw;
      const canvas = document.querySelector("canvas")!;
      for (const movementX of [0, 40, 30_000, 40]) {
        canvas.dispatchEvent(new PointerEvent("pointermove", { movementX, pointerType: "mouse" }));
      }
      await step(1, { draw: false });
      return state().camera.yaw - before;
    });
    expect(turned).toBeCloseTo(0.2);
    await player.freePointer();
  });

  await test.step("with capture refused, a drag looks, scaled and inverted as set", async () => {
    await page.evaluate(() => {
      document.querySelector("canvas")!.requestPointerLock = () => {
        document.dispatchEvent(new Event("pointerlockerror"));
        return Promise.reject(new DOMException("Refused", "NotAllowedError"));
      };
    });
    await page.mouse.click(500, 360);
    expect(await player.spoken("notices")).toContainEqual(expect.stringContaining("Drag to look"));
    await player.set("sensitivity", 2);
    await player.set("invertY", true);
    const { camera: before } = await player.state();
    await player.drag(100, -40);
    const { camera } = await player.state();
    expect(wrapAngle(camera.yaw - before.yaw)).toBeCloseTo(0.5);
    expect(camera.pitch - before.pitch).toBeCloseTo(-0.2);
  });

  await test.step("at the largest text size a phone's menu grows, and stays on screen", async () => {
    await page.setViewportSize({ width: 390, height: 844 });
    await player.tap("KeyM");
    await player.click("Scene");
    const bubbles = async () => (await player.controls()).find(({ label }) => label === "Bubbles")!;
    const { height } = await bubbles();
    await player.set("textSize", 1.5);
    expect((await bubbles()).height).toBeCloseTo(1.5 * height);
    await player.click("View");
    await player.click("35 mm");
    expect((await player.settings()).fov).toBe(54);
  });
});
