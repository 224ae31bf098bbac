import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import type { Browser } from "playwright-core";
import { CodeServer } from "./codeServer";
import { launchBrowser, needing, PATIENCE_MILLIS } from "./programs";
import { until, Workbench } from "./workbench";

describe("the installed extension", needing("code-server", "chromium"), () => {
  let codeServer: CodeServer | undefined;
  let browser: Browser | undefined;
  let ui: Workbench;

  before(async () => {
    codeServer = new CodeServer();
    const address = await codeServer.start();
    browser = await launchBrowser();
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    page.setDefaultTimeout(PATIENCE_MILLIS);
    const file = `${address.replace("http", "vscode-remote")}${codeServer.workspace}/rewriting.srs`;
    const query = new URLSearchParams({
      folder: codeServer.workspace,
      payload: JSON.stringify([["openFile", file]]),
    });
    await page.goto(`${address}/?${query.toString()}`);
    ui = new Workbench(page);
    await ui.status(/Orbit: \d/).waitFor({ timeout: 2 * PATIENCE_MILLIS });
    await ui.command("View: Toggle Primary Side Bar Visibility");
  });

  after(async () => {
    await browser?.close();
    await codeServer?.stop();
  });

  /** A test that starts in a file, and leaves a picture of the window if it fails. */
  function inFile(file: string, fact: string, test: () => Promise<void>): void {
    it(fact, async () => {
      try {
        await ui.page.keyboard.press("Escape");
        await ui.open(file);
        await test();
      } catch (error) {
        await ui.page.screenshot({ path: `out/failed ${fact.replace(/\W+/g, " ")}.png` });
        throw error;
      }
    });
  }

  inFile("rewriting.srs", "shows sizes inline, and a met expectation in the gutter", async () => {
    await ui.line(/word u = .*51,?824/).waitFor();
    await ui.line(/word large = .*× 10²⁸/).waitFor();
    await ui.gutterMark("met");
  });

  inFile("rewriting.srs", "shows a word's size in a hover", async () => {
    await ui.goTo(9, 15);
    await ui.command("Show or Focus Hover");
    await ui.hover(/51,?824/).waitFor();
  });

  inFile(
    "rewriting.srs",
    "answers a lens, and steps through the derivation beside the text",
    async () => {
      await ui.lens(/Are\sthese\sequivalent\?/).click();
      await ui.lens(/Equivalent/).waitFor();
      const derivation = ui.figure("Derivation");
      const [from, to] = [
        derivation.locator(".stage .word").first(),
        derivation.locator(".stage .word").last(),
      ];
      await derivation.getByText(/^Step 1 of/).waitFor();
      assert.equal(
        await ui.editor.locator(".monaco-editor.focused").count(),
        1,
        "the text keeps the focus",
      );
      assert.equal(await from.textContent(), "abababababaaaaaaaaaa");
      assert.match((await from.locator("mark").allTextContents()).join(""), /^(aaaa|baba|bbbb)$/);

      const second = await to.textContent();
      await derivation.getByRole("button", { name: "Next" }).click();
      await derivation.getByText(/^Step 2 of/).waitFor();
      assert.equal(await from.textContent(), second);
      await ui.photograph("editor");

      await derivation.getByRole("group").press("End");
      assert.equal(await to.textContent(), "babaababbbbbbbababba");
      await ui.line(/alphabet/).click();
    },
  );

  inFile("pictures.srs", "draws what is under the cursor", async () => {
    await ui.command("Orbit: Show Pictures");
    await ui.goTo(14);
    await ui.figure("Graph").getByText("323123").waitFor();
    assert.equal(await ui.figure("Graph").locator(".node").count(), 16);
    await ui.photograph("graph");

    await ui.goTo(15);
    await until(
      "a graph of 70 words",
      async () => (await ui.figure("Graph").locator(".node").count()) === 70,
    );
    await ui.photograph("lattice");

    await ui.goTo(16);
    await ui.figure("Letter profile").locator("canvas").waitFor();
    assert.match(
      (await ui.figure("Samples").locator("li").first().textContent()) ?? "",
      /^[ab]{30}$/,
    );
    await ui.photograph("profile");

    await ui.goTo(18);
    const firstRow = ui.figure("Fidelity").locator("tr").nth(1);
    await firstRow.waitFor();
    assert.deepEqual(await firstRow.locator("td").allTextContents(), [
      "1",
      "1",
      "0",
      "0",
      "1",
      "0",
    ]);
    await ui.photograph("fidelity");
  });

  inFile("pictures.srs", "plots the entropy, and reads it out from the keyboard", async () => {
    await ui.command("Orbit: Show Pictures");
    await ui.goTo(17);
    const plot = ui.figure("Entanglement entropy");
    await until("a painted curve", () => plot.locator("canvas").evaluate(hasColour));
    await ui.photograph("entropy");
    await plot.getByRole("group").press("End");
    await plot
      .getByText(/^letters before the cut 29: entropy (1|0\.9\d+)$/)
      .waitFor({ state: "attached" });
    await ui.line(/alphabet/).click();
  });

  inFile("pictures.srs", "compares two selected words", async () => {
    await ui.goTo(18, 11);
    await ui.command("Orbit: Are These Two Words Equivalent?");
    const prompt = ui.page.locator(".quick-input-widget", { hasText: "Is aabb equivalent to" });
    await prompt.locator("input").first().fill("bbaa");
    await ui.page.keyboard.press("Enter");
    await ui.figure("Derivation").getByText("Step 1 of 4").waitFor();

    await ui.goTo(18, 11);
    await ui
      .line(/partition/)
      .getByText("abbb")
      .click({ modifiers: ["Alt"] });
    await ui.status("2 selections").waitFor();
    await ui.command("Orbit: Are These Two Words Equivalent?");
    await ui.panel.locator(".headline", { hasText: "not equivalent" }).waitFor();
  });

  inFile("mistakes.srs", "marks an error, and mends it with a quick fix", async () => {
    await ui.editor.locator(".squiggly-error").first().waitFor({ state: "attached" });
    await ui.gutterMark("failed");
    await ui.goTo(5, 9);
    await ui.command("Show or Focus Hover");
    await ui.hover("is not in the alphabet").waitFor();
    await ui.page.keyboard.press("Control+.");
    await ui.page
      .locator(".action-widget .monaco-list-row.focused", { hasText: /Add .*c.* alphabet/ })
      .waitFor();
    await ui.page.keyboard.press("Enter");
    await ui.line(/alphabet a b c/).waitFor();
    await ui.line(/count abc.*2 words/).waitFor();
  });

  inFile("mistakes.srs", "renames a word everywhere", async () => {
    await ui.goTo(3, 7);
    await ui.page.keyboard.press("F2");
    await ui.page.locator(".rename-input:focus").fill("start");
    await ui.page.keyboard.press("Enter");
    for (const line of [/word start =/, /count start/, /equiv start,/])
      await ui.line(line).waitFor();
  });

  inFile("hostile.srs", "shows letters that look like markup as text", async () => {
    await ui.command("Orbit: Show Pictures");
    await ui.goTo(4);
    const letters = ui.figure("Derivation").locator(".stage .word").first().locator("*");
    await letters.getByText("<img src=x>").waitFor();
    assert.deepEqual(await letters.allTextContents(), [
      "<img src=x>",
      "</script>",
      "[a](command:b)",
    ]);
    assert.equal(await ui.panel.locator("main img, main a, main script").count(), 0);

    await ui.goTo(5);
    await ui.command("Show or Focus Hover");
    const hover = ui.hover("<img src=x> </script> [a](command:b)");
    await hover.waitFor();
    assert.equal(await hover.locator("img, a[data-href*='command:b']").count(), 0);
  });

  // This anneal would run for hours, so only Stop can end it.
  inFile("anneal.srs", "plots an anneal's energy as it runs, until its lens stops it", async () => {
    await ui.command("Orbit: Show Pictures");
    await ui.goTo(4);
    await ui.page.keyboard.press("Shift+Enter");
    const canvas = ui.figure("Energy while annealing").locator("canvas");
    await until("a painted curve", () => canvas.evaluate(hasColour));
    await ui.photograph("anneal");
    await ui.lens(/Stop$/).click();
    await ui.panel.locator(".badge.unknown").waitFor();
  });

  inFile("anneal.srs", "stops a question from the status bar", async () => {
    await ui.goTo(4);
    await ui.page.keyboard.press("Shift+Enter");
    await ui.gutterMark("running");
    await ui.status(/^\s*Stop\s*$/).click();
    await ui.lens(/stopped/i).waitFor();
    await ui.gutterMark("unknown");
    await ui.status(/^\s*Stop\s*$/).waitFor({ state: "hidden" });
  });

  inFile("pictures.srs", "clears the cache from the status bar", async () => {
    await ui.line(/count a\^30.*words/).waitFor();
    await ui.goTo(1);
    await ui.status(/^\s*Stop\s*$/).waitFor({ state: "hidden" });
    await ui.status(/Orbit: [1-9]/).click();
    await ui.status("Orbit: 0 kB").waitFor();
  });

  inFile("hostile.srs", "restarts a server that dies, but only once", async () => {
    const servers = () => codeServer?.languageServers() ?? [];
    const kill = () => {
      const [id, ...others] = servers();
      assert.ok(id !== undefined && others.length === 0, "exactly one server runs");
      process.kill(id, "SIGKILL");
      return id;
    };
    const first = kill();
    await until("a second server", () => servers().some((id) => id !== first));
    await ui.status(/Orbit: \d/).waitFor();
    kill();
    await ui.status("Orbit stopped").waitFor();
    assert.deepEqual(servers(), []);
    await ui.status("Orbit stopped").click();
    await ui.status(/Orbit: \d/).waitFor();
    await ui.line(/word w = .*2 words/).waitFor();
  });

  inFile(
    "hostile.srs",
    "says when Java is missing, and starts once the setting is mended",
    async () => {
      codeServer?.configure({ "orbit.java": "/no/java" });
      await ui.page.locator(".notification-toast", { hasText: "Orbit needs Java 17" }).waitFor();
      await until("the old server to leave", () => codeServer?.languageServers().length === 0);
      codeServer?.configure({});
      await ui.status(/Orbit: \d/).waitFor();
    },
  );

  inFile(
    "hostile.srs",
    "opens the tour from the walkthrough, and answers in that untitled document",
    async () => {
      await ui.command("Notifications: Clear All Notifications");
      await ui.command("View: Close Editors in Other Groups");
      await ui.command("Welcome: Open Walkthrough");
      await ui.page.locator(".quick-input-widget").getByText("Get started with Orbit").click();
      await ui.photograph("walkthrough");
      await ui.page.getByRole("button", { name: "Open the tour", exact: true }).last().click();
      await ui.page.locator('.monaco-editor[data-uri^="untitled:"]').waitFor();
      await ui.page.locator(".view-line", { hasText: /^count\su.*\d\swords/ }).waitFor();
    },
  );
});

/** Axes and labels are grey, so a coloured pixel belongs to a curve. It runs in the browser. */
function hasColour(canvas: HTMLCanvasElement): boolean {
  if (canvas.width === 0 || canvas.height === 0) return false;
  const pixels =
    canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
  for (let at = 0; at < pixels.length; at += 4) {
    if (pixels[at + 3] === 255 && Math.abs((pixels[at] ?? 0) - (pixels[at + 2] ?? 0)) > 100)
      return true;
  }
  return false;
}
