package io.cornu.harness.logs.format;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Compressed streams, within limits. */
final class Unpacking {
  /** Real logs shrink by 3 to 30 times. What claims more than this is refused once it is large. */
  static final int MAX_RATIO = 250;

  static final long SMALL_BYTES = 16 << 20;
  static final String TOO_DENSE =
      "unpacks to more than the limit of " + MAX_RATIO + " times its size";

  private static final int BUFFER_BYTES = 1 << 16;

  private Unpacking() {}

  /** The stream, unpacked if it is gzip. It supports marks. */
  static InputStream gunzipped(InputStream stream) throws IOException {
    InputStream in = new BufferedInputStream(stream, BUFFER_BYTES);
    in.mark(2);
    boolean packed = in.read() == 0x1F && in.read() == 0x8B;
    in.reset();
    return packed ? new BufferedInputStream(new Gunzip(new Members(in)), BUFFER_BYTES) : in;
  }

  /** A copy of the stream, which the caller deletes. */
  static Path toTemporaryFile(InputStream in, long maxBytes, String what) throws IOException {
    Path copy = Files.createTempFile("cornu", null);
    try (OutputStream out = Files.newOutputStream(copy)) {
      byte[] buffer = new byte[BUFFER_BYTES];
      long total = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        total += count;
        if (total > maxBytes) {
          throw new IOException(
              "is larger than the limit of " + (maxBytes >> 30) + " GB for " + what);
        }
        out.write(buffer, 0, count);
      }
      return copy;
    } catch (IOException | RuntimeException e) {
      Files.delete(copy);
      throw e;
    }
  }

  /**
   * Gzip files joined with cat are one. Java looks for another member only if more input is said to
   * be there.
   */
  private static final class Members extends FilterInputStream {
    Members(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }

  private static final class Gunzip extends GZIPInputStream {
    private long packedBytes;
    private long unpackedBytes;

    Gunzip(InputStream in) throws IOException {
      super(in, BUFFER_BYTES);
    }

    @Override
    protected void fill() throws IOException {
      super.fill();
      packedBytes += len;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      try {
        int count = super.read(into, offset, length);
        unpackedBytes += count;
        if (unpackedBytes > SMALL_BYTES && unpackedBytes > MAX_RATIO * packedBytes) {
          throw new IOException(TOO_DENSE);
        }
        return count;
      } catch (EOFException e) {
        throw new IOException("is cut short; what came before was used", e);
      } catch (ZipException e) {
        throw new IOException("is a damaged gzip file: " + e.getMessage(), e);
      }
    }

    /** Else a buffer would read on until a failure, and lose what it had gathered. */
    @Override
    public int available() {
      return 0;
    }
  }
}
