// The stepper, and programs that never end.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, counts, editor, eventually, open, reads, sourceOf, type } from "./playground.js";

/** @import { Page } from "playwright-core" */

const ENDLESS = "> B > A  A B A -  A ( A * ) *";

/** @type {(page: Page) => Promise<number>} The step shown, once no other is on the way. */
const stepOf = async (page) =>
  Number((await page.locator('.step-count[aria-busy="false"]').textContent())?.replace(/\D/g, ""));

test("run -i opens paused, and s steps through tokens, stack and names", async (t) => {
  const { page } = await open(t, "a.gpp", "> B > A  A B A -", ["run", "-i"]);
  const stack = page.getByLabel("Stack, top first").locator("li:not(.aside)");
  await reads(page.locator(".step-count"), /^Step 0 of/);
  await counts(stack, 2);

  await page.keyboard.press("s");
  await reads(page.locator(".step-count"), /^Step 1 of/);
  await reads(page.locator(".mark-step"), /^>/);
  await counts(stack, 1);
  await reads(page.getByLabel("Names"), /^B /);
  await counts(page.locator("#canvas .curves"), 0);

  await page.getByLabel("Position in the run").press("End");
  await reads(page.locator(".mark-step"), "-");
  await counts(page.locator("#canvas .newest path"), 1);
  await button(page, "Back").click();
  await counts(stack, 3);
  await counts(page.locator("#canvas .curves"), 0);
});

test("the stepper lists a suspended call", async (t) => {
  const { page } = await open(t, "a.gpp", "> B > A  A ( | ) *  B", ["run", "-i"]);
  const suspended = page.getByLabel("Suspended calls");
  await reads(suspended, "none");
  await page.getByLabel("Position in the run").press("End");
  await counts(suspended.locator("li:not(.aside)"), 1);
});

for (const [name, source] of [
  ["a.compass", "A(0|0), B(1|0).\nA°B."],
  ["a.geom", "> B > A  A B A -"],
  ["a.cns", "ring:Circle zero,one\noutput:NewList one"],
]) {
  test(`p plays ${name} to its end`, async (t) => {
    const { page } = await open(t, name, source, ["run", "-i"]);
    await reads(page.locator(".step-count"), /^Step 0 of/);
    await page.keyboard.press("p");
    await reads(page.locator(".step-count"), /^Step ([1-9]\d*) of \1$/);
    await button(page, "Play").waitFor();
    await counts(page.locator("#canvas .curves"), 1);
  });
}

test("p resumes and pauses an endless program", async (t) => {
  const { page } = await open(t, "a.gpp", ENDLESS, ["run", "-i"]);
  await reads(page.locator(".step-count"), "Step 0");
  await page.getByLabel("Steps a second").selectOption("3000");
  await page.keyboard.press("p");
  await eventually(async () => assert.ok((await stepOf(page)) > 500));
  await page.keyboard.press("p");
  await button(page, "Play").waitFor();

  const paused = await stepOf(page);
  await page.clock.install();
  await page.keyboard.press("s");
  assert.equal(await stepOf(page), paused + 1);
  await page.clock.runFor(5000);
  assert.equal(await stepOf(page), paused + 1);
});

test("s and p are only letters in the editor and in a field", async (t) => {
  const { page } = await open(t, "a.compass", "");
  await editor(page).pressSequentially("//sp");
  await page.getByLabel("New claim").pressSequentially("sp");
  assert.equal(await sourceOf(page), "//sp");
  assert.equal(await page.getByLabel("New claim").inputValue(), "sp");
  assert.ok(await button(page, "Leave").isHidden());
});

test("an endless program can be stopped, and keeps what it drew", async (t) => {
  const { page } = await open(t, "a.gpp", ENDLESS);
  await button(page, "Stop").click();
  await reads(page.locator("#status"), /^Stopped/);
  await reads(page.locator("#problems"), /stopped before its end/);
  await counts(page.locator("#canvas .curves"), 1);
});

test("an endless run gives way to the next", async (t) => {
  const { page } = await open(t, "a.gpp", ENDLESS);
  await button(page, "Stop").waitFor();
  await type(page, "> B > A  A B A -  B A B -");
  await counts(page.locator("#canvas .curves"), 2);
  await reads(page.locator("#problems"), "");
});

test("a curve appears at the step that builds it, though it is drawn only later", async (t) => {
  const { page } = await open(t, "a.geom", "> B > A  A B @  B A B -", ["run", "-i"]);
  await reads(page.locator(".step-count"), /^Step 0 of/);
  await page.getByLabel("Position in the run").fill("5");
  await reads(page.locator(".mark-step"), "@");
  await counts(page.locator("#canvas .newest path"), 1);
});
