import * as path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { FrameLocator, Locator, Page } from "playwright-core";
import { PATIENCE_MILLIS } from "./programs";

/** What a user can do and see in the editor's window. Every step waits for what it needs. */
export class Workbench {
  readonly editor: Locator;
  readonly panel: FrameLocator;

  constructor(readonly page: Page) {
    this.editor = page.locator(".editor-group-container").first();
    this.panel = page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }

  async open(file: string): Promise<void> {
    await this.pick(file, file);
    await this.editor.locator(`.monaco-editor[data-uri$="/${file}"].focused`).waitFor();
  }

  async command(title: string): Promise<void> {
    await this.pick(`>${title}`, title);
  }

  /** Puts the cursor at a place counted from 1. */
  async goTo(line: number, column = 1): Promise<void> {
    await this.pick(`:${line}:${column}`, new RegExp(`line ${line}`, "i"));
    await this.status(`Ln ${line}, Col ${column}`).waitFor();
  }

  /** A line of the text, inlay hints included. */
  line(text: RegExp): Locator {
    // The editor draws spaces as no-break spaces.
    return this.editor
      .locator(".view-line", { hasText: new RegExp(text.source.replaceAll(" ", "\\s")) })
      .first();
  }

  lens(text: RegExp): Locator {
    return this.editor.locator(".codelens-decoration a", { hasText: text }).first();
  }

  status(text: string | RegExp): Locator {
    return this.page.locator(".statusbar-item", { hasText: text }).first();
  }

  hover(text: string | RegExp): Locator {
    return this.editor.locator(".monaco-hover:visible", { hasText: text });
  }

  figure(title: string): Locator {
    return this.panel.locator("figure", { has: this.panel.getByRole("heading", { name: title }) });
  }

  async gutterMark(state: string): Promise<void> {
    const marks = this.editor.locator(".glyph-margin-widgets > *");
    await until(`a gutter mark for "${state}"`, async () => {
      const images = await marks.evaluateAll((all) =>
        all.map((mark) => getComputedStyle(mark).backgroundImage),
      );
      return images.some((image) => image.includes(`${state}.svg`));
    });
  }

  /** Saves a picture of the window in each theme, if `ORBIT_SCREENSHOTS` names a folder. */
  async photograph(name: string): Promise<void> {
    const folder = process.env.ORBIT_SCREENSHOTS;
    if (!folder) return;
    // Away from anything that has a tooltip.
    await this.page.mouse.move(400, 660);
    for (const colorScheme of ["dark", "light"] as const) {
      await this.page.emulateMedia({ colorScheme });
      await this.page
        .locator(`.monaco-workbench.${colorScheme === "dark" ? "vs-dark" : "vs"}`)
        .waitFor();
      // Colours, lenses and the panel follow the theme a moment later.
      await sleep(1500);
      await this.page.screenshot({ path: path.join(folder, `${name}-${colorScheme}.png`) });
    }
  }

  private async pick(query: string, row: string | RegExp): Promise<void> {
    const picker = this.page.locator(".quick-input-widget");
    await this.page.keyboard.press("F1");
    await picker.locator("input").first().fill(query);
    // The list reuses its rows as it filters, so a click could land on another entry.
    await picker.locator(".monaco-list-row.focused", { hasText: row }).waitFor();
    await this.page.keyboard.press("Enter");
  }
}

export async function until(what: string, holds: () => Promise<boolean> | boolean): Promise<void> {
  const deadline = Date.now() + PATIENCE_MILLIS;
  while (!(await holds())) {
    if (Date.now() > deadline) throw new Error(`Waited in vain for ${what}.`);
    await sleep(100);
  }
}
