// Two ways to tell the user something: a notice that passes, and a banner that stays.
import { find, make } from "./dom.js";

const NOTICE_MS = 4000;
let timer = 0;

/** @param {string} message */
export function say(message) {
  const notice = find("notice", HTMLElement);
  // A modal dialog covers and silences everything outside it.
  (document.querySelector("dialog[open]") ?? document.body).append(notice);
  notice.textContent = message;
  clearTimeout(timer);
  timer = setTimeout(() => notice.replaceChildren(), NOTICE_MS);
}

/** @param {unknown} error */
export function messageOf(error) {
  const message = error instanceof Error ? error.message : String(error);
  return message.charAt(0).toUpperCase() + message.slice(1);
}

/** @param {unknown} error */
export function complain(error) {
  say(messageOf(error));
}

/** @typedef {{label: string, act: () => void}} Action */

/**
 * @param {string | null} message Null takes the banner away.
 * @param {...Action} actions
 */
export function banner(message, ...actions) {
  const element = find("banner", HTMLElement);
  const buttons = actions.map(({ label, act }) => Object.assign(make("button", "", label), { onclick: act }));
  element.replaceChildren(make("span", "", message ?? ""), ...buttons);
  element.hidden = message === null;
}

/**
 * @param {string} text
 * @param {string} what
 */
export async function copy(text, what) {
  try {
    await navigator.clipboard.writeText(text);
    say(`Copied ${what}.`);
  } catch {
    say("The browser would not copy. Select the text and copy it by hand.");
  }
}
