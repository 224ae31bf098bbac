package dev.orbitsrs.grammar;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
  private static final String TEXT = "aé = “é” a\r\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkNamesTheEncodingAndIsWrittenBack(String charset) {
    byte[] bytes = ("\uFEFF" + TEXT).getBytes(Charset.forName(charset));
    SourceText source = SourceText.decode(bytes);
    assertThat(source.text()).isEqualTo(TEXT);
    assertThat(source.problems()).isEmpty();
    assertThat(source.encode(TEXT)).isEqualTo(bytes);
  }

  @Test
  void otherBytesAreWindows1252WithAWarningAtTheFirstOddOne() {
    Document document = Parser.parse(SourceText.decode(TEXT.getBytes(Charset.forName("cp1252"))));
    assertThat(Outline.of(document)).isEqualTo(Outline.of(TEXT));
    assertThat(document.problems()).extracting(Problem::code).containsExactly("encoding");
    assertThat(document.text(document.problems().get(0).range())).isEqualTo("é");
  }

  @Test
  void plainUtf8NeedsNoMark() {
    assertThat(SourceText.decode(TEXT.getBytes(UTF_8)).text()).isEqualTo(TEXT);
  }

  @Test
  void whatIsNotTextIsRefused() {
    for (byte[] bytes : new byte[][] {"a = b".getBytes(UTF_16LE), {(byte) 0xFF, (byte) 0xFE, 1}}) {
      Document document = Parser.parse(SourceText.decode(bytes));
      assertThat(document.problems()).extracting(Problem::code).containsExactly("not-text");
      assertThat(Outline.of(document)).isEqualTo("Broken(SYSTEM_PART)");
    }
  }

  @Test
  void anEndlessStreamIsRefusedAtTheLimit() throws IOException {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            return length;
          }
        };
    assertThat(SourceText.read(endless).problems().get(0).message()).contains("limit of 16 MB");
  }
}
