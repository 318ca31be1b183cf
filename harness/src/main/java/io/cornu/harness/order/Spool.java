package io.cornu.harness.order;

import io.cornu.harness.recording.Channel;
import io.cornu.harness.recording.Sample;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/**
 * One channel's samples, to be read in any order. All but the last block are in a temporary file.
 */
final class Spool {
  private static final int RECORD_BYTES = 24;
  private static final int BLOCK_RECORDS = 1024;

  private final Channel channel;
  private final ByteBuffer last = ByteBuffer.allocate(RECORD_BYTES * BLOCK_RECORDS);
  private final ByteBuffer cached = ByteBuffer.allocate(last.capacity());
  private long cachedBlock = -1;
  private long size;
  private FileChannel file;

  Spool(Channel channel) {
    this.channel = channel;
  }

  long size() {
    return size;
  }

  void add(Sample sample) {
    last.putLong(sample.timeMillis())
        .putDouble(sample.amplitudeDecibels())
        .putDouble(sample.phaseDegrees());
    size++;
    if (!last.hasRemaining()) {
      try {
        if (file == null) {
          file =
              FileChannel.open(
                  Files.createTempFile("cornu", null),
                  StandardOpenOption.READ,
                  StandardOpenOption.WRITE,
                  StandardOpenOption.DELETE_ON_CLOSE);
        }
        for (last.flip(); last.hasRemaining(); ) {
          file.write(last);
        }
        last.clear();
      } catch (IOException e) {
        throw failure(e);
      }
    }
  }

  Sample get(long index) {
    ByteBuffer block =
        index / BLOCK_RECORDS == size / BLOCK_RECORDS ? last : block(index / BLOCK_RECORDS);
    int at = (int) (index % BLOCK_RECORDS) * RECORD_BYTES;
    return new Sample(
        channel, block.getLong(at), block.getDouble(at + 8), block.getDouble(at + 16));
  }

  /** Forgets every sample, and frees the file. */
  void clear() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
    file = null;
    last.clear();
    cachedBlock = -1;
    size = 0;
  }

  private ByteBuffer block(long number) {
    try {
      for (cached.position(number == cachedBlock ? cached.capacity() : 0);
          cached.hasRemaining(); ) {
        file.read(cached, number * cached.capacity() + cached.position());
      }
    } catch (IOException e) {
      throw failure(e);
    }
    cachedBlock = number;
    return cached;
  }

  private static BadInputException failure(IOException cause) {
    return BadInputException.of(
        "a temporary file in " + System.getProperty("java.io.tmpdir"), cause);
  }
}
