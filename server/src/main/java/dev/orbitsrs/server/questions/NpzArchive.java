package dev.orbitsrs.server.questions;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A zip file of arrays in numpy's format 1.0, little-endian and in C order. */
final class NpzArchive implements Closeable {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
  private static final int ALIGNMENT = 64;

  /** A fixed date makes equal exports equal files. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final ZipOutputStream zip;
  private final ByteBuffer chunk = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

  NpzArchive(OutputStream out) {
    zip = new ZipOutputStream(new BufferedOutputStream(out, chunk.capacity()));
    zip.setLevel(Deflater.BEST_SPEED);
  }

  void addReals(String name, DoubleBuffer values, List<Integer> shape) throws IOException {
    begin(name, "<f8", shape);
    while (values.hasRemaining()) room(Double.BYTES).putDouble(values.get());
    drain();
  }

  /** Texts are UTF-32, padded with zeros to the longest. */
  void addTexts(String name, List<String> texts, List<Integer> shape) throws IOException {
    int width = texts.stream().mapToInt(t -> t.codePointCount(0, t.length())).max().orElse(1);
    begin(name, "<U" + width, shape);
    for (String text : texts) {
      int[] points = text.codePoints().toArray();
      for (int i = 0; i < width; i++) room(Integer.BYTES).putInt(i < points.length ? points[i] : 0);
    }
    drain();
  }

  private void begin(String name, String type, List<Integer> shape) throws IOException {
    ZipEntry entry = new ZipEntry(name + ".npy");
    entry.setTimeLocal(DATE);
    zip.putNextEntry(entry);
    StringBuilder header = new StringBuilder("{'descr': '" + type + "', 'fortran_order': False, ");
    header.append("'shape': (");
    for (int dimension : shape) header.append(dimension).append(',');
    header.append(")}");
    while ((MAGIC.length + Short.BYTES + header.length() + 1) % ALIGNMENT != 0) header.append(' ');
    header.append('\n');
    chunk.put(MAGIC).putShort((short) header.length()).put(header.toString().getBytes(US_ASCII));
  }

  private ByteBuffer room(int bytes) throws IOException {
    if (chunk.remaining() < bytes) drain();
    return chunk;
  }

  private void drain() throws IOException {
    zip.write(chunk.array(), 0, chunk.position());
    chunk.clear();
  }

  /** Ends the archive and leaves the stream under it open. */
  @Override
  public void close() throws IOException {
    zip.finish();
    zip.flush();
  }
}
