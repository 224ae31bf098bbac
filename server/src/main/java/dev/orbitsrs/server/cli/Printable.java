package dev.orbitsrs.server.cli;

import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;

/** Users' text, made safe to show on a terminal. */
final class Printable {
  private static final int CONTROL_PICTURES = 0x2400;

  private Printable() {}

  /** Replaces each character that could steer a terminal by one that is visible. Tabs stay. */
  static String of(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      if (c < ' ' && c != '\t') characters[i] = (char) (CONTROL_PICTURES + c);
      else if (isHighControl(c)) characters[i] = '\uFFFD';
    }
    return new String(characters);
  }

  /** Returns a writer that escapes the control characters which JSON allows in its strings. */
  static Writer json(Writer target) {
    return new BufferedWriter(
        new FilterWriter(target) {
          @Override
          public void write(char[] text, int offset, int length) throws IOException {
            int start = offset;
            for (int i = offset; i < offset + length; i++) {
              if (!isHighControl(text[i])) continue;
              out.write(text, start, i - start);
              out.write("\\u" + Integer.toHexString(0x10000 + text[i]).substring(1));
              start = i + 1;
            }
            out.write(text, start, offset + length - start);
          }
        });
  }

  /** Delete, the C1 controls, and those that part lines or reorder text. */
  private static boolean isHighControl(char c) {
    return (c >= 0x7F && c <= 0x9F) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  }
}
