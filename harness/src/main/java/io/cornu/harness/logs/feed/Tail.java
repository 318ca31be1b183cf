package io.cornu.harness.logs.feed;

import io.cornu.harness.logs.order.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;

/**
 * The bytes of whichever file has a name, as it grows. One that is cut back or rewritten is read
 * again from its start. Its reader has a thread, but runs only during {@link #catchUp}.
 */
final class Tail extends InputStream {
  private static final int CHECKED_BYTES = 64;

  /** More than a header, which a file's successor has too. */
  private static final int COMPARED_BYTES = 4096;

  /** When its watcher last let it read. */
  long activeMillis;

  private final Path path;
  private final Source source;
  private final Semaphore readersTurn = new Semaphore(0);
  private final Semaphore watchersTurn = new Semaphore(0);
  private CompletableFuture<Void> reader;
  private boolean hasTurn;
  private volatile boolean dismissed;

  private FileChannel file;
  private Object identity;

  /** The file when its end was last met. */
  private Stamp stamp;

  /** The last bytes read. If the file has others there, it has been rewritten. */
  private byte[] recent = new byte[0];

  /** What changes when a file does. */
  record Stamp(long size, FileTime modified, Object identity) {
    /** The system's clock stamps a file, so only that clock can tell its age. */
    long ageMillis() {
      return System.currentTimeMillis() - modified.toMillis();
    }

    static Stamp of(BasicFileAttributes file) {
      return new Stamp(
          file.size(),
          file.lastModifiedTime(),
          Objects.requireNonNullElse(file.fileKey(), file.creationTime()));
    }
  }

  Tail(Path path, Source source) {
    this.path = path;
    this.source = source;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failure is thrown from the reader itself.
  void readOn(CompletableFuture<Void> started) {
    reader = started;
    started.whenComplete((result, failure) -> watchersTurn.release());
  }

  /** The stamp is null while no file has the name. */
  boolean hasNews(Stamp now) {
    try {
      return (now != null && !now.equals(stamp)) || (file != null && file.size() > file.position());
    } catch (IOException e) {
      return true;
    }
  }

  /** Lets the reader take all that is there. Returns false if it has given up on the file. */
  boolean catchUp() {
    readersTurn.release();
    watchersTurn.acquireUninterruptibly();
    if (reader.isDone()) {
      reader.join();
    }
    return !reader.isDone();
  }

  /** Ends the reader, without the line that the logger may be in the middle of. */
  void dismiss() {
    dismissed = true;
    catchUp();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (length > 0) {
      if (!hasTurn) {
        readersTurn.acquireUninterruptibly();
        hasTurn = true;
      }
      if (dismissed) {
        throw new CancellationException();
      }
      // A logger that has moved on writes no more to the old file, so this is asked first. An empty
      // successor does not count: the logger may not have let go yet.
      Stamp now = stampNow();
      boolean replaced =
          now != null
              && now.size > 0
              && (!now.identity.equals(identity)
                  || (!now.equals(stamp) && startsOtherwise(file, path)));
      boolean rewritten = file != null && isRewritten(now);
      int count = file == null || rewritten ? 0 : file.read(ByteBuffer.wrap(into, offset, length));
      stamp = now;
      if (count > 0) {
        // A successor is to be looked at again, once this file has no more.
        stamp = replaced ? null : now;
        recent =
            Arrays.copyOfRange(into, offset + Math.max(count - CHECKED_BYTES, 0), offset + count);
        return count;
      }
      if (!replaced && !rewritten) {
        hasTurn = false;
        watchersTurn.release();
      } else if (startAgain(replaced)) {
        // A NUL makes the reader drop the line that was cut.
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

  /**
   * Whether the file that has the name is another than the open one. Windows gives a file no key,
   * and may give a new file the creation time of the one that had its name.
   */
  static boolean startsOtherwise(FileChannel open, Path name) throws IOException {
    ByteBuffer own = ByteBuffer.allocate(COMPARED_BYTES);
    open.read(own, 0);
    try (InputStream named = Files.newInputStream(name)) {
      return !own.flip().equals(ByteBuffer.wrap(named.readNBytes(own.limit())));
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  /** Returns whether a line was left unfinished. In UTF-16 a line ends in a NUL byte. */
  private boolean startAgain(boolean replaced) throws IOException {
    if (replaced) {
      close();
      identity = stamp.identity;
      file = FileChannel.open(path);
    }
    file.position(0);
    source.restart();
    boolean unfinished = recent.length > 0 && "\n\r\0".indexOf(recent[recent.length - 1]) < 0;
    recent = new byte[0];
    return unfinished;
  }

  private Stamp stampNow() throws IOException {
    try {
      return Stamp.of(Files.readAttributes(path, BasicFileAttributes.class));
    } catch (NoSuchFileException e) {
      return null;
    }
  }

  /** A save of the same length changes only the file's time. */
  private boolean isRewritten(Stamp now) throws IOException {
    if (now != null
        && stamp != null
        && now.identity.equals(identity)
        && now.size == stamp.size
        && !now.equals(stamp)) {
      return true;
    }
    ByteBuffer there = ByteBuffer.allocate(recent.length);
    file.read(there, file.position() - recent.length);
    return !there.flip().equals(ByteBuffer.wrap(recent));
  }
}
