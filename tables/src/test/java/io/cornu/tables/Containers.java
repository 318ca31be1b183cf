package io.cornu.tables;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The files that flashing tools make, written from their specifications. */
final class Containers {
  private Containers() {}

  static String srecords(byte[] bytes) {
    StringBuilder text = new StringBuilder("S0030000FC\n");
    for (int at = 0; at < bytes.length; at += 32) {
      int count = Math.min(32, bytes.length - at);
      byte[] record =
          ByteBuffer.allocate(count + 5)
              .put((byte) (count + 5))
              .putInt(0x08000000 + at)
              .put(bytes, at, count)
              .array();
      text.append("S3")
          .append(HexFormat.of().formatHex(record))
          .append(
              "%02X\n"
                  .formatted(~IntStream.range(0, record.length).map(i -> record[i]).sum() & 0xFF));
    }
    return text + "S70500000000FA\n";
  }

  static byte[] uf2(byte[] bytes) {
    int blocks = (bytes.length + 255) / 256;
    ByteBuffer file = ByteBuffer.allocate(512 * blocks).order(ByteOrder.LITTLE_ENDIAN);
    for (int block = 0; block < blocks; block++) {
      file.position(512 * block)
          .putInt(0x0A324655)
          .putInt(0x9E5D5157)
          .putInt(0)
          .putInt(256 * block)
          .putInt(256)
          .putInt(block)
          .putInt(blocks)
          .putInt(0);
      file.put(bytes, 256 * block, Math.min(256, bytes.length - 256 * block))
          .putInt(512 * block + 508, 0x0AB16F30);
    }
    return file.array();
  }

  static byte[] zip(byte[]... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < members.length; i++) {
        zip.putNextEntry(new ZipEntry("member" + i));
        zip.write(members[i]);
      }
    }
    return bytes.toByteArray();
  }
}
