package io.cornu.harness.feed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/**
 * A file's bytes as it grows. If it is cut back or rewritten, it is read again from its start.
 * Where that splits a line, a NUL marks the join, so that the line is dropped.
 */
final class Tail extends InputStream {
  static final long POLL_NANOS = 100000000;
  private static final int CHECKED_BYTES = 64;

  private final Path path;
  private final boolean byName;
  private FileChannel file;
  private Object identity;

  /** The last bytes read. If the file has others there, it has been rewritten. */
  private byte[] recent = new byte[0];

  private volatile boolean finishing;
  private volatile long idleNanos = System.nanoTime() - 1;

  /**
   * By name, it goes on with whichever file next has the name; otherwise it stays with this file.
   */
  Tail(Path path, boolean byName) {
    this.path = path;
    this.byName = byName;
  }

  /** What a file keeps when it is renamed. */
  static Object identityOf(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    return attributes.fileKey() == null ? attributes.creationTime() : attributes.fileKey();
  }

  /** Lets the stream end when the file next does. */
  void finish() {
    finishing = true;
  }

  /** Whether everything that was in the file at that moment has been read. */
  boolean hasCaughtUpWith(long nanos) {
    return idleNanos - nanos >= 0;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (length > 0) {
      long now = System.nanoTime();
      boolean ends = finishing;
      // A logger that has moved on to a new file writes no more to the old one, so this is asked
      // first.
      boolean replaced = (byName || file == null) && isReplaced();
      boolean rewritten = file != null && isRewritten();
      int count = file == null || rewritten ? 0 : file.read(ByteBuffer.wrap(into, offset, length));
      if (count > 0) {
        recent =
            Arrays.copyOfRange(into, offset + Math.max(count - CHECKED_BYTES, 0), offset + count);
        return count;
      }
      if (!replaced && !rewritten) {
        idleNanos = now;
        if (ends) {
          return -1;
        }
        LockSupport.parkNanos(POLL_NANOS);
      } else if (startAgain(replaced)) {
        into[offset] = 0;
        return 1;
      }
    }
    return 0;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  /** Returns whether a line was left unfinished. In UTF-16 a line ends in a NUL byte. */
  private boolean startAgain(boolean replaced) throws IOException {
    if (replaced) {
      close();
      identity = identityOf(path);
      file = FileChannel.open(path);
    }
    file.position(0);
    boolean unfinished = recent.length > 0 && "\n\r\0".indexOf(recent[recent.length - 1]) < 0;
    recent = new byte[0];
    return unfinished;
  }

  /** An empty successor does not count: the logger may not have let go of the old file yet. */
  private boolean isReplaced() throws IOException {
    try {
      return !identityOf(path).equals(identity) && Files.size(path) > 0;
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  private boolean isRewritten() throws IOException {
    ByteBuffer there = ByteBuffer.allocate(recent.length);
    file.read(there, file.position() - recent.length);
    return !there.flip().equals(ByteBuffer.wrap(recent));
  }
}
