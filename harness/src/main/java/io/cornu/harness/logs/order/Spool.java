package io.cornu.harness.logs.order;

import io.cornu.harness.logs.format.Channel;
import io.cornu.harness.logs.format.Sample;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * One channel's samples, to be read in any order. All but the last block are in a temporary file.
 */
final class Spool {
  private static final int RECORD_BYTES = 24;
  private static final int BLOCK_RECORDS = 1024;

  private final Channel channel;
  private final Path folder;
  private final ByteBuffer last = ByteBuffer.allocate(RECORD_BYTES * BLOCK_RECORDS);
  private final ByteBuffer cached = ByteBuffer.allocate(last.capacity());
  private long cachedBlock = -1;
  private long size;
  private FileChannel file;

  Spool(Channel channel, Path folder) {
    this.folder = folder;
    this.channel = channel;
  }

  long size() {
    return size;
  }

  void add(Sample sample) {
    int position = last.position();
    last.putLong(sample.timeMillis())
        .putDouble(sample.amplitudeDecibels())
        .putDouble(sample.phaseDegrees());
    if (!last.hasRemaining()) {
      try {
        writeLastBlock();
        position = 0;
      } catch (IOException e) {
        throw failure(e);
      } finally {
        // After a failure it is as if the sample had not come, and the next one tries again.
        last.position(position);
      }
    }
    size++;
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

  private void writeLastBlock() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile(folder, "cornu", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    for (last.flip(); last.hasRemaining(); ) {
      file.write(last, size / BLOCK_RECORDS * last.capacity() + last.position());
    }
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

  private BadInputException failure(IOException cause) {
    return BadInputException.of("a temporary file in " + folder, cause);
  }
}
