import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { JAR, launchBrowser, needing, PATIENCE_MILLIS } from "./programs";

describe("a report in a browser", needing("chromium"), () => {
  let folder: string;
  let browser: Browser;

  before(async () => {
    folder = mkdtempSync(path.join(tmpdir(), "orbit-report-"));
    browser = await launchBrowser();
  });

  after(async () => {
    await browser.close();
    rmSync(folder, { recursive: true });
  });

  /** Opens a file's report, and gathers its errors and the requests that it makes. */
  async function report(source: string): Promise<{ page: Page; complaints: string[] }> {
    const html = path.join(folder, "report.html");
    execFileSync("java", ["-jar", JAR, "report", source, "-o", html]);
    const page = await browser.newPage({ viewport: { width: 900, height: 2400 } });
    page.setDefaultTimeout(PATIENCE_MILLIS);
    const complaints: string[] = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on(
      "request",
      (request) => request.isNavigationRequest() || complaints.push(request.url()),
    );
    await page.goto(pathToFileURL(html).href);
    return { page, complaints };
  }

  it("draws hostile letters as text, loads nothing and admits no other script", async () => {
    const { page, complaints } = await report("e2e/workspace/hostile.srs");
    await page.locator(".words").getByText("</script>").first().waitFor();
    await page.locator(".stage").getByText("<img src=x>").first().waitFor();
    await page.locator(".graph").getByText("[a](command:b)").last().waitFor();
    assert.equal(await page.locator("img, a").count(), 0);
    assert.deepEqual(complaints, []);

    const ran = await page.evaluate(() => {
      const script = Object.assign(document.createElement("script"), {
        text: "document.title = 'ran'",
      });
      document.body.append(script);
      return document.title === "ran";
    });
    assert.equal(ran, false);
  });

  it("replays steps that wrap round a ring, leave gaps or change length, in both directions", async () => {
    const source = path.join(folder, "steps.srs");
    const text = `
      system Ring {
        boundary periodic
        ab = cc
      }
      system Gap {
        a[i] b[i+2] = b[i] a[i+2]
      }
      system Cancel {
        ab = ε
      }
      equiv bbba, cbbc in Ring
      equiv aabb, bbaa in Gap
      equiv aabb, ε in Cancel`;
    writeFileSync(source, text);
    const { page, complaints } = await report(source);
    const ends = [
      ["bbba", "cbbc"],
      ["aabb", "bbaa"],
      ["aabb", "ε"],
    ];
    for (const [index, [start, end]] of ends.entries()) {
      const stepper = page.locator(".stepper").nth(index);
      await stepper.press("End");
      assert.equal(await stepper.locator(".stage .word").last().textContent(), end);
      await stepper.press("Home");
      assert.equal(await stepper.locator(".stage .word").first().textContent(), start);
    }
    assert.deepEqual(complaints, []);
  });
});
