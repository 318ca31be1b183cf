package io.cornu.tables.container;

import io.cornu.tables.text.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.fornwall.jelf.ElfException;
import net.fornwall.jelf.ElfFile;
import net.fornwall.jelf.ElfSectionHeader;
import net.fornwall.jelf.ElfSymbol;
import net.fornwall.jelf.ElfSymbolTableSection;

/** Reads an array by its symbol from an ELF object or executable. */
public final class ElfArray {
  private static final int MAGIC = 0x7F454C46;
  private static final int RELOCATABLE = 1;
  private static final int BIG_ENDIAN = 2;
  private static final int COMPRESSED = 0x800;

  private ElfArray() {}

  public static boolean recognises(byte[] content) {
    return content.length >= 4 && ByteBuffer.wrap(content).getInt() == MAGIC;
  }

  public static Stored read(byte[] content, String name, Stored.Element element) {
    if (element.bits() == 0) {
      throw new BadInputException("a symbol does not say how wide its entries are; give --bits");
    }
    ByteBuffer bytes;
    try {
      bytes = bytesOf(ElfFile.from(content), content, name);
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      // The library fails in many ways on damaged headers.
      throw new BadInputException(
          "is a damaged ELF file" + (e instanceof ElfException ? ": " + e.getMessage() : ""));
    }
    int size = element.bytes();
    if (bytes.remaining() % size != 0 || bytes.remaining() / size > Stored.MAX_ENTRIES) {
      throw new BadInputException(
          "%s has %s bytes, which are not up to %s entries of %s bytes"
              .formatted(name, bytes.remaining(), Stored.MAX_ENTRIES, size));
    }
    double[] entries = new double[bytes.remaining() / size];
    for (int i = 0; i < entries.length; i++) {
      long word =
          size == 1
              ? bytes.get()
              : size == 2 ? bytes.getShort() : size == 4 ? bytes.getInt() : bytes.getLong();
      entries[i] =
          switch (element.kind()) {
            case REAL ->
                size == 8 ? Double.longBitsToDouble(word) : Float.intBitsToFloat((int) word);
            case UNSIGNED -> word < 0 ? Math.scalb(1.0, 8 * size) + (double) word : (double) word;
            case SIGNED, RAW -> (double) word;
          };
    }
    return new Stored(entries, new Stored.Element(8 * size, element.kind()), List.of());
  }

  private static ByteBuffer bytesOf(ElfFile file, byte[] content, String name) {
    // A static in a function has a number after its name, and one in C++ has its name mangled.
    Pattern spelt =
        Pattern.compile(
            "%1$s(?:\\.\\d+)?|_Z(?:.*\\D)?%2$d%1$s(?:E|_\\d+)?"
                .formatted(Pattern.quote(name), name.length()));
    Set<ByteBuffer> found = new HashSet<>();
    for (int index = 1; index < file.e_shnum; index++) {
      requireInside(
          content, file.e_shoff + (long) index * file.e_shentsize, file.is32Bits() ? 40 : 64);
      ByteBuffer header = ordered(file, ByteBuffer.wrap(content));
      int at = (int) file.e_shoff + index * file.e_shentsize;
      int type = header.getInt(at + 4);
      if (type == ElfSectionHeader.SHT_SYMTAB
          || type == ElfSectionHeader.SHT_DYNSYM
          || type == ElfSectionHeader.SHT_STRTAB) {
        // The library allocates whatever size these claim, unchecked.
        requireInside(
            content, 0, file.is32Bits() ? header.getInt(at + 20) : header.getLong(at + 32));
        requireInside(
            content,
            0,
            type == ElfSectionHeader.SHT_STRTAB
                ? 0
                : (file.is32Bits() ? header.getInt(at + 36) : header.getLong(at + 56)) - 16);
      }
    }
    for (ElfSymbolTableSection table :
        Stream.of(file.getSymbolTableSection(), file.getDynamicSymbolTableSection())
            .filter(Objects::nonNull)
            .toList()) {
      for (ElfSymbol symbol : table.symbols) {
        if (symbol.st_name != 0
            && symbol.st_shndx != 0
            && symbol.getType() == ElfSymbol.STT_OBJECT
            && spelt.matcher(symbol.getName()).matches()) {
          found.add(bytesOf(file, content, symbol));
        }
      }
    }
    if (found.size() != 1) {
      throw new BadInputException(
          found.isEmpty()
              ? "defines no symbol " + name + "; it may have been stripped or optimised away"
              : "has "
                  + found.size()
                  + " different arrays called "
                  + name
                  + "; check the one object that you mean");
    }
    return found.iterator().next();
  }

  private static ByteBuffer bytesOf(ElfFile file, byte[] content, ElfSymbol symbol) {
    ElfSectionHeader section = symbol.st_shndx < 0 ? null : file.getSection(symbol.st_shndx).header;
    if (section == null
        || section.sh_type == ElfSectionHeader.SHT_NOBITS
        || (section.sh_flags & COMPRESSED) != 0) {
      throw new BadInputException(
          symbol.getName() + " has no bytes in the file: it is all zeros, or filled at run time");
    }
    long offset = symbol.st_value - (file.e_type == RELOCATABLE ? 0 : section.sh_addr);
    if (offset < 0 || offset + symbol.st_size > section.sh_size) {
      throw new BadInputException(symbol.getName() + " lies outside its section");
    }
    requireInside(content, section.sh_offset + offset, symbol.st_size);
    return ordered(
        file, ByteBuffer.wrap(content, (int) (section.sh_offset + offset), (int) symbol.st_size));
  }

  private static ByteBuffer ordered(ElfFile file, ByteBuffer bytes) {
    return bytes.order(file.ei_data == BIG_ENDIAN ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  private static void requireInside(byte[] content, long offset, long size) {
    if (offset < 0 || size < 0 || offset > content.length - size) {
      throw new BadInputException("is a damaged ELF file: it is cut short, or a header is wrong");
    }
  }
}
