#!/usr/bin/env python3
"""Replays typing against `srs lsp`: latency beside a hard count, Stop, idle CPU and the heap."""

import argparse
import json
import os
import pathlib
import re
import shutil
import subprocess
import sys
import threading
import time

import harness

URI = "untitled:bench"
DOCUMENT = {"textDocument": {"uri": URI}}
HARD = "system Hard { aa = bb = cc }\ncount (aab)^10 a^200 in Hard\n"
HARD_LINE = 3
TYPED = "count w1 w2 where contains abba and not ends b expect 1"
KEY_SECONDS = 0.1
CAPABILITIES = {
    "workspace": {"codeLens": {"refreshSupport": True}, "inlayHint": {"refreshSupport": True}},
    "window": {"workDoneProgress": True},
}


class Editor:
    """A client that notes when each message arrives."""

    def __init__(self):
        self.server = subprocess.Popen([harness.SRS, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.changed = threading.Condition()
        self.writing = threading.Lock()
        self.arrivals = {}
        self.states = {}
        self.hard = None
        self.ids = self.version = 0
        threading.Thread(target=self.listen, daemon=True).start()
        options = {"notifications": True, "timeoutSeconds": 0}
        self.call("initialize", {"capabilities": CAPABILITIES, "initializationOptions": options})

    def listen(self):
        while header := self.server.stdout.readline():
            self.server.stdout.readline()
            body = self.server.stdout.read(int(header.split(b":")[1]))
            now = time.perf_counter()
            message = json.loads(body)
            method, params = message.get("method"), message.get("params")
            if method and "id" in message:
                self.write({"id": message["id"], "result": None})
            with self.changed:
                if not method:
                    self.arrivals[message["id"]] = now, message
                elif method == "textDocument/publishDiagnostics":
                    self.arrivals.setdefault(("diagnostics", params.get("version")), (now, message))
                elif method == "orbit/status" and params["version"] == self.version:
                    self.states = {mark["line"]: mark["state"] for mark in params["questions"]}
                self.changed.notify_all()

    def write(self, message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        with self.writing:
            self.server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
            self.server.stdin.flush()

    def tell(self, method, params):
        self.write({"method": method, "params": params})

    def send(self, method, params):
        self.ids += 1
        self.write({"id": self.ids, "method": method, "params": params})
        return self.ids

    def until(self, condition):
        with self.changed:
            if not self.changed.wait_for(condition, timeout=120):
                sys.exit("the server did not answer")

    def arrival(self, key):
        """Returns when a response or a version's diagnostics came, and the result."""
        self.until(lambda: key in self.arrivals)
        when, message = self.arrivals.pop(key)
        if "error" in message:
            sys.exit(message["error"]["message"])
        return when, message.get("result")

    def call(self, method, params):
        return self.arrival(self.send(method, params))[1]

    def command(self, name, **argument):
        return self.send("workspace/executeCommand", {"command": name, "arguments": [{"uri": URI, **argument}]})

    def next_version(self):
        with self.changed:
            self.version += 1
            self.states = {}
        return {"uri": URI, "version": self.version}

    def open(self, text):
        self.tell("textDocument/didOpen", {"textDocument": {**self.next_version(), "languageId": "srs", "text": text}})

    def insert(self, line, character, text):
        place = {"line": line, "character": character}
        change = {"range": {"start": place, "end": place}, "text": text}
        self.tell("textDocument/didChange", {"textDocument": self.next_version(), "contentChanges": [change]})

    def keep_busy(self):
        """Starts the hard count, and starts it again whenever it has run out of memory."""
        if self.hard is None or self.arrivals.pop(self.hard, None):
            self.hard = self.command("orbit.run", line=HARD_LINE)

    def settle(self, but=None):
        """Waits until no question runs, but for the one on a given line."""
        self.until(lambda: self.states and all(s != "running" or line == but for line, s in self.states.items()))

    def cpu_seconds(self):
        fields = pathlib.Path(f"/proc/{self.server.pid}/stat").read_text().rsplit(")", 1)[1].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def live_megabytes(self):
        """Returns the heap after a full collection."""
        jcmd = shutil.which("jcmd") or sys.exit("this benchmark needs the JDK's jcmd on PATH")
        command = [jcmd, str(self.server.pid), "GC.class_histogram"]
        # The serial collector leaves some dead space in place, except in every fourth collection.
        histograms = [subprocess.check_output(command, text=True) for _ in range(4)]
        return min(int(re.search(r"Total\s+\d+\s+(\d+)", each)[1]) for each in histograms) / 2**20


def document(lines):
    """Returns the paper's system, a hard count, and groups of a comment, a word and two questions."""
    text = harness.BENCHMARK + HARD
    for group in range((lines - text.count("\n")) // 4):
        word = harness.random_word(8 + group % 9, group)
        text += f"# Group {group}\nword w{group} = {word}\ncount w{group}\nequiv w{group}, {word[::-1]}\n"
    return text


def position(line, character):
    return {**DOCUMENT, "position": {"line": line, "character": character}}


def typing(editor, first_line, lines):
    """Types lines key by key, asking what an editor asks. Returns the delays of diagnostics and completion."""
    diagnostics, completions = [], []
    for line in range(first_line, first_line + lines):
        for character, key in enumerate(TYPED + "\n"):
            editor.keep_busy()
            start = time.perf_counter()
            editor.insert(line, character, key)
            completion = editor.send("textDocument/completion", position(line, character + 1))
            diagnostics.append(editor.arrival(("diagnostics", editor.version))[0] - start)
            completions.append(editor.arrival(completion)[0] - start)
            if key == " ":
                for feature in "semanticTokens/full", "codeLens":
                    editor.call(f"textDocument/{feature}", DOCUMENT)
            time.sleep(max(0, start + KEY_SECONDS - time.perf_counter()))
    return diagnostics, completions


def hovers(editor, count):
    delays = []
    for index in range(count):
        start = time.perf_counter()
        when, hover = editor.arrival(editor.send("textDocument/hover", position(6 + 4 * index, 7)))
        harness.agree("a cached hover", True, "exact" in hover["contents"]["value"])
        delays.append(when - start)
    return delays


def cycle(editor, count):
    """Opens, edits, answers and closes a document with new words each time."""
    for _ in range(count):
        editor.open(f"{harness.BENCHMARK}count {harness.random_word(20, editor.version)}\n")
        editor.insert(2, 6, "ab")
        editor.arrival(editor.command("orbit.run", line=2))
        editor.tell("textDocument/didClose", DOCUMENT)


def percentiles(name, seconds, target):
    ordered = sorted(seconds)
    shares = (0.5, 0.95, 1)
    return [name, len(ordered), *(f"{1000 * ordered[round(s * (len(ordered) - 1))]:.0f}" for s in shares), target]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="type less, and open fewer documents")
    lines, cycles, idle = (2, 200, 3) if parser.parse_args().quick else (6, 1000, 10)
    harness.build()
    editor = Editor()
    text = document(2000)
    end = text.count("\n")
    editor.open(text)
    editor.keep_busy()
    editor.settle(but=HARD_LINE)
    diagnostics, completions = typing(editor, end, lines)
    hovered = hovers(editor, 200)
    editor.keep_busy()
    time.sleep(1)

    start = time.perf_counter()
    editor.command("orbit.stop", line=HARD_LINE)
    stop = editor.arrival(editor.hard)[0] - start
    typed = editor.arrival(editor.command("orbit.run", line=end))[1]["answer"]["value"]
    words = "".join(re.findall(r"^word w[12] .*\n", text, re.MULTILINE))
    checked = harness.check(harness.BENCHMARK + words + TYPED.removesuffix(" expect 1"))
    harness.agree("the typed question", typed, checked[0]["value"])

    editor.settle()
    time.sleep(idle)  # The compiler's threads finish their queue first.
    before = editor.cpu_seconds()
    time.sleep(idle)
    idle_cpu = editor.cpu_seconds() - before

    editor.tell("textDocument/didClose", DOCUMENT)
    cycle(editor, 50)
    heap_before = editor.live_megabytes()
    cycle(editor, cycles)
    heap_after = editor.live_megabytes()
    editor.call("shutdown", None)
    editor.tell("exit", None)
    harness.agree("the exit status", 0, editor.server.wait())

    harness.table(
        [f"{end:,} lines, beside a hard count", "samples", "median ms", "95% ms", "worst ms", "target for 95%"],
        [
            percentiles("diagnostics", diagnostics, 100),
            percentiles("completion", completions, 100),
            percentiles("cached hover", hovered, 20),
        ],
    )
    harness.table(
        ["measure", "value"],
        [
            ["Stop, until the bound is back", f"{1000 * stop:.0f} ms"],
            [f"CPU in {idle} idle seconds", f"{1000 * idle_cpu:.0f} ms"],
            [f"live heap before and after {cycles:,} cycles", f"{heap_before:.1f} MB, {heap_after:.1f} MB"],
        ],
    )


if __name__ == "__main__":
    main()
