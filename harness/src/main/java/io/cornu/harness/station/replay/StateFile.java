package io.cornu.harness.station.replay;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.cornu.harness.io.output.WholeFile;
import io.cornu.tables.text.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UTFDataFormatException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/** What a service has learned, as named sections in one file. docs/service.md specifies it. */
public final class StateFile implements Closeable {
  private static final byte[] MAGIC = "CORNUSVC".getBytes(US_ASCII);
  private static final int VERSION = 3;
  private static final int MAX_BYTES = 16 << 20;

  private final Path file;
  private final FileChannel lock;
  private int version = VERSION;

  /** Sections that this run does not use are kept as they are. */
  private final Map<String, byte[]> sections = new TreeMap<>();

  /**
   * Locks the file, and reads it if it exists. One that cannot be used is refused, and left as it
   * is.
   */
  public StateFile(Path file) {
    this.file = file;

    try {
      // The state itself is replaced at each save, and so cannot carry the lock.
      Path real = Files.exists(file) ? file.toRealPath() : file;
      lock =
          FileChannel.open(
              real.resolveSibling("." + real.getFileName() + ".lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw BadInputException.of(file.toString(), e);
    }
    try {
      if (lock.tryLock() == null) {
        throw new OverlappingFileLockException();
      }
      if (Files.exists(file) && Files.size(file) > 0) {
        read(Files.size(file) > MAX_BYTES ? new byte[0] : Files.readAllBytes(file));
      }
    } catch (IOException | BadInputException | OverlappingFileLockException e) {
      close();
      throw e instanceof IOException cause
          ? BadInputException.of(file.toString(), cause)
          : e instanceof BadInputException named
              ? named
              : new BadInputException(file + ": is in use, and locked, by another process");
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw BadInputException.of(file.toString(), e);
    }
  }

  /** Writes a section's content. */
  interface Saver {
    void save(DataOutput out) throws IOException;
  }

  /** Reads it again. */
  interface Restorer {
    void restore(DataInputStream in) throws IOException;
  }

  /** Whether no earlier run has saved anything. */
  public boolean isEmpty() {
    return sections.isEmpty();
  }

  int version() {
    return version;
  }

  /** Gives a section a name that no section has yet, and returns whether it did. */
  boolean rename(String old, String name) {
    boolean free = sections.containsKey(old) && !sections.containsKey(name);
    if (free) {
      sections.put(name, sections.remove(old));
    }
    return free;
  }

  /** Does nothing if there is no such section. */
  void restore(String name, Restorer restorer) {
    try {
      if (sections.containsKey(name)) {
        restorer.restore(new DataInputStream(new ByteArrayInputStream(sections.get(name))));
      }
    } catch (IOException e) {
      throw damaged();
    }
  }

  /** Writes the file whole or not at all, with these sections in place of their older selves. */
  void save(Map<String, Saver> changed) {
    WholeFile.writeDurably(
        file,
        stream -> {
          for (Map.Entry<String, Saver> section : changed.entrySet()) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            section.getValue().save(new DataOutputStream(bytes));
            sections.put(section.getKey(), bytes.toByteArray());
          }
          CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32());
          DataOutputStream out = new DataOutputStream(checked);
          out.write(MAGIC);
          out.writeInt(VERSION);
          out.writeInt(sections.size());
          for (Map.Entry<String, byte[]> section : sections.entrySet()) {
            out.writeUTF(section.getKey());
            out.writeInt(section.getValue().length);
            out.write(section.getValue());
          }
          out.writeInt((int) checked.getChecksum().getValue());
        });
  }

  private BadInputException damaged() {
    return new BadInputException(file + ": the state is damaged; move it away to start afresh");
  }

  private void read(byte[] bytes) throws IOException {
    CheckedInputStream checked =
        new CheckedInputStream(new ByteArrayInputStream(bytes), new CRC32());
    DataInputStream in = new DataInputStream(checked);
    if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
      throw new BadInputException(file + ": is not a state that `cornu monitor --state` saved");
    }
    try {
      version = in.readInt();
      if (version < 1 || version > VERSION) {
        throw new BadInputException(
            file
                + ": the state has format version "
                + version
                + ", and this release reads up to version "
                + VERSION);
      }
      for (int count = in.readInt(); count > 0; count--) {
        sections.put(in.readUTF(), in.readNBytes(Math.max(in.readInt(), 0)));
      }
      if ((int) checked.getChecksum().getValue() != in.readInt()) {
        throw damaged();
      }
    } catch (EOFException | UTFDataFormatException e) {
      throw damaged();
    }
  }
}
