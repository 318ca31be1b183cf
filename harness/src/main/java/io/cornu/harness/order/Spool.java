package io.cornu.harness.order;

import io.cornu.harness.recording.Channel;
import io.cornu.harness.recording.Sample;
import io.cornu.tables.text.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** Samples in a temporary file, which can be read in any order. */
public final class Spool implements Closeable {
  private static final int RECORD_BYTES = 28;
  private static final int BLOCK_RECORDS = 1024;

  private final FileChannel file;
  private final List<Channel> channels = new ArrayList<>();
  private final ByteBuffer block = ByteBuffer.allocate(RECORD_BYTES * BLOCK_RECORDS);
  private long size;

  /** Which block is in memory, once reading has begun. */
  private long blockRead = -1;

  public Spool() {
    try {
      file =
          FileChannel.open(
              Files.createTempFile("cornu", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** All samples are added before any is read. */
  public void add(Sample sample) {
    if (!channels.contains(sample.channel())) {
      channels.add(sample.channel());
    }
    block
        .putInt(channels.indexOf(sample.channel()))
        .putLong(sample.timeMillis())
        .putDouble(sample.amplitudeDecibels())
        .putDouble(sample.phaseDegrees());
    size++;
    if (!block.hasRemaining()) {
      writeBlock();
    }
  }

  public long size() {
    return size;
  }

  public Sample get(long index) {
    if (blockRead < 0) {
      writeBlock();
    }
    if (blockRead != index / BLOCK_RECORDS) {
      blockRead = index / BLOCK_RECORDS;
      readBlock();
    }
    block.position((int) (index % BLOCK_RECORDS) * RECORD_BYTES);
    return new Sample(
        channels.get(block.getInt()), block.getLong(), block.getDouble(), block.getDouble());
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void writeBlock() {
    try {
      for (block.flip(); block.hasRemaining(); ) {
        file.write(block);
      }
      block.clear();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void readBlock() {
    try {
      block.clear();
      file.position(blockRead * block.capacity());
      while (block.hasRemaining() && file.position() < file.size()) {
        file.read(block);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static BadInputException failure(IOException cause) {
    return BadInputException.of(
        "a temporary file in " + System.getProperty("java.io.tmpdir"), cause);
  }
}
