import { Mouse } from "../../src/input/mouse";

const STILL = { turn: 0, tilt: 0 };
/** Anything to the right of this x is a menu. */
const MENU_EDGE = 900;

function setUp({ grantsCapture }: { grantsCapture: boolean }) {
  const document = Object.assign(new EventTarget(), {
    pointerLockElement: null as unknown,
    exitPointerLock: () => (document.pointerLockElement = null),
    hasFocus: () => true,
  });
  const escape = jest.fn();
  const canvas = Object.assign(new EventTarget(), {
    ownerDocument: document,
    setPointerCapture: () => {},
    async requestPointerLock() {
      if (!grantsCapture) throw new Error("NotAllowedError");
      await Promise.resolve();
      document.pointerLockElement = canvas;
      document.dispatchEvent(new Event("pointerlockchange"));
    },
  });
  const mouse: Mouse = new Mouse(canvas as unknown as HTMLCanvasElement, {
    intercept: (event) => event.clientX > MENU_EDGE,
    click: () => mouse.capture(),
    escape,
  });
  const send = async (type: string, fields: Partial<PointerEvent>) => {
    const defaults = { pointerId: 1, pointerType: "mouse", button: 0, clientX: 0, clientY: 0 };
    canvas.dispatchEvent(Object.assign(new Event(type), defaults, fields));
    await new Promise(setImmediate);
  };
  const drag = async (fromX: number, toX: number) => {
    await send("pointerdown", { clientX: fromX });
    await send("pointermove", { clientX: toX });
    await send("pointerup", { clientX: toX });
  };
  return { mouse, send, drag, document, escape };
}

test("a drag turns the view and does not capture; moving afterwards does nothing", async () => {
  const { mouse, send, drag } = setUp({ grantsCapture: true });
  await drag(100, 500);
  expect(mouse.takeLook().turn).toBeCloseTo(1);
  await send("pointermove", { clientX: 700, movementX: 200 });
  expect(mouse.takeLook()).toEqual(STILL);
  expect(mouse.captured).toBe(false);
});

test("a click captures, and then movement turns the view, but neither the first jump nor a wild one does", async () => {
  const { mouse, send, drag } = setUp({ grantsCapture: true });
  await drag(100, 100);
  await send("pointermove", { movementX: -100, movementY: -100 });
  await send("pointermove", { movementX: -40, movementY: -80 });
  await send("pointermove", { movementX: 960, movementY: 0 });
  expect(mouse.takeLook()).toEqual({ turn: -0.1, tilt: 0.2 });
});

test("of the many reports in a slow frame, only the wild one is dropped", async () => {
  const { mouse, send, drag } = setUp({ grantsCapture: true });
  await drag(100, 100);
  await send("pointermove", { movementX: 0, movementY: 0 });
  const reports = [300, 0, -900, 300].map((movementX) => ({ movementX, movementY: 0 }));
  const getCoalescedEvents = () => reports as PointerEvent[];
  await send("pointermove", { movementX: -300, movementY: 0, getCoalescedEvents });
  expect(mouse.takeLook().turn).toBeCloseTo(1.5);
});

test("when capture is refused, dragging still works", async () => {
  const { mouse, drag } = setUp({ grantsCapture: false });
  await drag(100, 100);
  await drag(100, 300);
  expect(mouse.takeLook().turn).toBeCloseTo(0.5);
});

test("a press on the menu neither turns the view nor captures", async () => {
  const { mouse, drag } = setUp({ grantsCapture: true });
  await drag(1000, 1000);
  await drag(1000, 200);
  expect(mouse.takeLook()).toEqual(STILL);
  expect(mouse.captured).toBe(false);
});

test("capture that is granted after it was released is given back", async () => {
  const { mouse } = setUp({ grantsCapture: true });
  mouse.capture();
  mouse.release();
  await new Promise(setImmediate);
  expect(mouse.captured).toBe(false);
});

test("a pointer that the browser frees counts as Esc, but not when the game or another window does", async () => {
  const { mouse, drag, document, escape } = setUp({ grantsCapture: true });
  const lose = async (before = () => {}) => {
    await drag(100, 100);
    before();
    document.pointerLockElement = null;
    document.dispatchEvent(new Event("pointerlockchange"));
    return escape.mock.calls.length;
  };
  expect(await lose()).toBe(1);
  expect(await lose(() => mouse.release())).toBe(1);
  expect(await lose(() => (document.hasFocus = () => false))).toBe(1);
});
