package dev.orbitsrs.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.orbitsrs.server.questions.OutsideProgram;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class NeovimTest {
  /** The set-up of docs/editor.md, with the server's command read from a file. */
  private static final String SET_UP =
      """
      vim.filetype.add({ extension = { srs = "srs" } })
      local orbit
      vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
        pattern = "*.srs",
        callback = function(event)
          orbit = orbit or vim.lsp.start_client({ name = "orbit", cmd = vim.fn.readfile("command") })
          vim.lsp.buf_attach_client(event.buf, orbit)
        end,
      })
      """;

  private static final String USE =
      """
      local seen = {}
      local function wait_for(look)
        local found
        vim.wait(30000, function() found = look(); return found ~= nil end, 20)
        table.insert(seen, found or "nothing")
      end
      local function lens_title(start)
        return function()
          vim.lsp.codelens.refresh()
          local lens = vim.lsp.codelens.get(vim.api.nvim_get_current_buf())[1]
          if lens and vim.startswith(lens.command.title, start) then return lens.command.title end
        end
      end

      local ok, failure = pcall(function()
        vim.cmd("edit swap.srs")
        wait_for(function() return (vim.diagnostic.get(0)[1] or {}).message end)
        vim.api.nvim_win_set_cursor(0, { 2, 7 })
        local place = vim.lsp.util.make_position_params()
        for _, reply in pairs(vim.lsp.buf_request_sync(0, "textDocument/hover", place, 30000)) do
          table.insert(seen, reply.result.contents.value)
        end
        wait_for(lens_title("Are"))
        vim.lsp.codelens.run()
        wait_for(lens_title("Equivalent"))
        vim.api.nvim_buf_set_text(0, 2, 8, 2, 9, { "b" })
        wait_for(function() return #vim.diagnostic.get(0) == 0 and "mended" or nil end)
      end)
      if not ok then table.insert(seen, failure) end
      vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen")
      vim.cmd("qall!")
      """;

  @Test
  void neovimShowsADiagnosticAHoverAndALensVerdict(@TempDir Path folder) throws Exception {
    OutsideProgram.find("Neovim (nvim)", folder, List.of("nvim"), "--version");
    Files.write(folder.resolve("command"), Srs.command(List.of("lsp")));
    Files.writeString(folder.resolve("swap.srs"), "ab = ba\nequiv aabb, abab\ncount abc\n");
    Files.writeString(folder.resolve("script.lua"), SET_UP + USE);

    ProcessBuilder builder =
        new ProcessBuilder("nvim", "--headless", "--clean", "-n", "-c", "luafile script.lua");
    // Neovim's log goes under one of these.
    for (String home : List.of("XDG_CACHE_HOME", "XDG_STATE_HOME"))
      builder.environment().put(home, folder.toString());
    Process nvim =
        builder
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("output").toFile())
            .start();
    try {
      assertThat(nvim.waitFor()).as(Files.readString(folder.resolve("output"))).isZero();
    } finally {
      nvim.destroyForcibly();
    }

    assertThat(new Gson().fromJson(Files.readString(folder.resolve("seen")), String[].class))
        .satisfiesExactly(
            diagnostic -> assertThat(diagnostic).contains("'c' is not in the alphabet"),
            hover -> assertThat(hover).contains("6 words"),
            lens -> assertThat(lens).isEqualTo("Are these equivalent?"),
            verdict -> assertThat(verdict).startsWith("Equivalent, in 1 step"),
            edited -> assertThat(edited).isEqualTo("mended"));
  }
}
