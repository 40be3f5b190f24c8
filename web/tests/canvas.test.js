// Dragging, pointing, and moving the view.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, centre, counts, editor, eventually, open, reads, sourceOf } from "./playground.js";

/** @import { Page } from "playwright-core" */

const TRIANGLE = 'A(0|0), B(100|0).\n{"C"} <- A°B n B°A.\nA-B.';
const [A, B] = ['[aria-label="Move A"]', '[aria-label="Move B"]'];

/** @type {(a: {x: number, y: number}, b: {x: number, y: number}) => number} */
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** @type {(actual: number, expected: number, slack?: number) => void} */
const near = (actual, expected, slack = 1) => assert.ok(Math.abs(actual - expected) <= slack, `${actual} is not ${expected}`);

/** @type {(page: Page) => Promise<number>} */
const span = async (page) => distance(await centre(page, A), await centre(page, B));

/**
 * Opens a program, and waits until it is laid out for the canvas, so that nothing moves by itself.
 * @param {import("node:test").TestContext} t
 */
async function openFigure(t, source = TRIANGLE) {
  const { page } = await open(t, "a.compass", source);
  await page.locator('#canvas .page[transform="matrix(1 0 0 1 0 0)"]').waitFor();
  return page;
}

test("dragging a point rewrites it, while the figure and the verdicts follow in a still view", async (t) => {
  const page = await openFigure(t);
  for (const claim of ["regular(A, B, C)", "dist(A, B) == 100"]) {
    await page.getByLabel("New claim").fill(claim);
    await page.keyboard.press("Enter");
  }
  await reads(page.locator(".verdict"), "✓ true✓ true");

  const [a, b] = [await centre(page, A), await centre(page, B)];
  const unit = (b.x - a.x) / 100;
  const to = { x: b.x - 30 * unit, y: b.y - 20 * unit };
  await page.mouse.move(b.x, b.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 8 });
  const midpoint = { x: (a.x + to.x) / 2, y: (a.y + to.y) / 2 };
  await eventually(async () => near(distance(await centre(page, "#canvas .curves"), midpoint), 0, 2));
  await reads(page.locator(".verdict"), "✓ true✗ false");
  await page.mouse.up();

  assert.equal(await sourceOf(page), TRIANGLE.replace("100|0", "70|-20"));
  near(distance(await centre(page, A), a), 0);
  await editor(page).press("ControlOrMeta+z");
  assert.equal(await sourceOf(page), TRIANGLE);
});

test("a point that is moved into an error can be moved out of it", async (t) => {
  const page = await openFigure(t, "A(0|0), B(100|0), P(99|-50), Q(99|50).\n{X, Y} <- A°B n P--Q.");
  await page.locator(B).press("Shift+ArrowLeft");
  await counts(page.locator("#canvas.stale"), 1);
  await page.locator(B).press("Shift+ArrowRight");
  await counts(page.locator("#canvas.stale"), 0);
  assert.match(await sourceOf(page), /^A\(0\|0\), B\(100\|0\), P/);
});

test("hovering a shape marks its source, and clicking a point gives its closed form", async (t) => {
  const page = await openFigure(t);
  const side = await centre(page, "#canvas .curves");
  await page.mouse.move(side.x, side.y);
  await reads(page.locator(".mark-hover"), /^A-B\.?$/);
  const apex = await centre(page, "#canvas .dot:nth-child(3 of .dot)");
  await page.mouse.click(apex.x, apex.y);
  await reads(page.locator(".point-card code"), /^\(50, -?50\*sqrt\(3\)\)$/);
});

test("the view pans, zooms and fits by mouse, keys and touch", async (t) => {
  const page = await openFigure(t);
  const [home, fitted] = [await centre(page, A), await span(page)];
  const middle = await centre(page, "#canvas");

  await page.mouse.move(middle.x, middle.y);
  await page.mouse.down();
  await page.mouse.move(middle.x + 40, middle.y);
  await page.mouse.up();
  near((await centre(page, A)).x, home.x + 40);
  await page.keyboard.press("ArrowRight");
  near((await centre(page, A)).x, home.x);
  await page.keyboard.press("+");
  near(await span(page), fitted * 1.4);
  await page.mouse.wheel(0, 500);
  await eventually(async () => assert.ok((await span(page)) < fitted));

  const before = await span(page);
  const touch = await page.context().newCDPSession(page);
  const fingers = (/** @type {number} */ gap) => [-1, 1].map((id) => ({ id: id + 1, x: middle.x + id * gap, y: middle.y }));
  await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(30) });
  await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(60) });
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await eventually(async () => near(await span(page), before * 2));

  await button(page, "Fit the figure").click();
  await eventually(async () => near(distance(await centre(page, A), home), 0));
  assert.equal(await sourceOf(page), TRIANGLE);
});
