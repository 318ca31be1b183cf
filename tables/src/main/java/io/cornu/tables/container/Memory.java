package io.cornu.tables.container;

import io.cornu.tables.text.BadInputException;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The bytes that a flashing file puts at addresses. What it leaves out is absent, so each unbroken
 * run stands alone.
 */
final class Memory {
  private static final int MAX_RECORDS = 1 << 21;

  private final NavigableMap<Long, byte[]> records = new TreeMap<>();

  /** Bytes may be given twice, if they agree. */
  void put(long address, byte[] data) {
    for (int done = 0; done < data.length; ) {
      long at = address + done;
      Map.Entry<Long, byte[]> before = records.floorEntry(at);
      long into = before == null ? Long.MAX_VALUE : at - before.getKey();
      int count;
      if (before != null && into < before.getValue().length) {
        count = Math.min(before.getValue().length - (int) into, data.length - done);
        if (!Arrays.equals(
            data, done, done + count, before.getValue(), (int) into, (int) into + count)) {
          throw new BadInputException(
              "the record overlaps another at 0x" + Long.toHexString(at) + ", with other bytes");
        }
      } else {
        count =
            (int)
                Math.min(
                    Objects.requireNonNullElse(records.higherKey(at), Long.MAX_VALUE) - at,
                    data.length - done);
        records.put(at, Arrays.copyOfRange(data, done, done + count));
      }
      done += count;
    }
    if (records.size() > MAX_RECORDS) {
      throw new BadInputException("has more than " + MAX_RECORDS + " records");
    }
  }

  List<Piece> runs() {
    List<Piece> runs = new ArrayList<>();
    ByteArrayOutputStream run = new ByteArrayOutputStream();
    records.forEach(
        (address, data) -> {
          run.writeBytes(data);
          long end = address + data.length;
          if (!records.containsKey(end)) {
            runs.add(
                new Piece(
                    "the bytes from 0x%x to 0x%x".formatted(end - run.size(), end - 1),
                    run.toByteArray()));
            run.reset();
          }
        });
    return runs;
  }
}
