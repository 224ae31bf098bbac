package dev.orbitsrs.grammar;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Range;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;

/**
 * The text of a file, and how it was encoded. Line ends, odd spaces, curly quotes and accents are
 * left as they are: the readers cope with them, since an editor's text never passes through here.
 *
 * @param text without its byte-order mark; empty if {@code problems} holds an error
 * @param marked whether the file starts with a byte-order mark
 */
public record SourceText(String text, Charset charset, boolean marked, List<Problem> problems) {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String SAVE_AS_UTF_8 = "save the file as UTF-8";

  /** Reads a stream to its end, or to just past {@link Limits#FILE_SIZE}, and leaves it open. */
  public static SourceText read(InputStream in) throws IOException {
    return decode(in.readNBytes(Limits.FILE_SIZE + 1));
  }

  /** Decodes UTF-8, or UTF-16 with a byte-order mark, or else Windows-1252 with a warning. */
  public static SourceText decode(byte[] bytes) {
    if (bytes.length > Limits.FILE_SIZE) return refused(Limits.fileTooLarge().problem());
    if (startsWith(bytes, 0xFF, 0xFE)) return decodeUtf16(bytes, UTF_16LE);
    if (startsWith(bytes, 0xFE, 0xFF)) return decodeUtf16(bytes, UTF_16BE);
    boolean marked = startsWith(bytes, 0xEF, 0xBB, 0xBF);
    int start = marked ? 3 : 0;
    ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    if (!UTF_8.newDecoder().decode(in, out, true).isError()) {
      return checked(out.flip().toString(), UTF_8, marked, List.of());
    }
    // Windows-1252 has one character for each byte, so the bad byte's index is its offset.
    int bad = in.position() - start;
    Problem warning =
        Problem.warning(
            new Range(bad, bad + 1),
            "encoding",
            "the file is not UTF-8, so it is read as Windows-1252",
            SAVE_AS_UTF_8);
    Charset windows = Charset.forName("windows-1252");
    String text = new String(bytes, start, bytes.length - start, windows);
    return checked(text, windows, false, List.of(warning));
  }

  /** Returns the bytes of a new text for the same file, in the file's own encoding. */
  public byte[] encode(String replacement) {
    return (marked ? BYTE_ORDER_MARK + replacement : replacement).getBytes(charset);
  }

  private static SourceText decodeUtf16(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer out = CharBuffer.allocate(bytes.length / 2);
    if (decoder.decode(ByteBuffer.wrap(bytes, 2, bytes.length - 2), out, true).isError()) {
      return refused(notText("the file starts as UTF-16, but is cut short or damaged"));
    }
    return checked(out.flip().toString(), charset, true, List.of());
  }

  private static SourceText checked(
      String text, Charset charset, boolean marked, List<Problem> problems) {
    if (text.indexOf('\0') < 0) return new SourceText(text, charset, marked, problems);
    return refused(
        notText("the file holds zero bytes: it is not text, or UTF-16 without a byte-order mark"));
  }

  private static Problem notText(String message) {
    return Problem.error(new Range(0, 0), "not-text", message, SAVE_AS_UTF_8);
  }

  private static SourceText refused(Problem error) {
    return new SourceText("", UTF_8, false, List.of(error));
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    if (bytes.length < mark.length) return false;
    for (int i = 0; i < mark.length; i++) {
      if ((bytes[i] & 0xFF) != mark[i]) return false;
    }
    return true;
  }
}
