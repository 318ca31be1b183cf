package io.cornu.tables.source;

import io.cornu.tables.container.Stored;
import io.cornu.tables.text.BadInputException;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads a table that is only a list of numbers: Rust, assembler, or a memory's initial content. */
public final class NumberList {
  private static final Pattern WORD = Pattern.compile("[^\\s,;]+");
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|(//|--)[^\n]*");
  private static final Pattern COE =
      Pattern.compile("(?is)_radix\\s*=\\s*(2|10|16)\\s*;.*?_vector\\s*=([^;]*+);");
  private static final Pattern MIF = Pattern.compile("(?is)\\bCONTENT\\s+BEGIN\\b(.*?)\\bEND\\s*;");
  private static final Pattern DATA =
      Pattern.compile("(?i)\\.?(byte|db|hword|short|2byte|long|int|4byte|word|dw)\\s+(.*)");

  private final DoubleStream.Builder entries = DoubleStream.builder();
  private int count;

  private NumberList() {}

  /** An array in Rust, or the data after a label in assembler. */
  static Optional<Stored> named(String source, String name, Stored.Element given) {
    String text = COMMENT.matcher(source).replaceAll("");
    Matcher rust =
        Pattern.compile(
                "\\b(?:static|const)\\s+(?:mut\\s+)?"
                    + Pattern.quote(name)
                    + "\\s*:\\s*\\[\\s*([iuf])(8|16|32|64)\\s*;\\s*([^\\]]+?)\\s*]\\s*=\\s*\\[([^\\]]*+)]")
            .matcher(text);
    Matcher label = Pattern.compile("(?m)^\\s*+" + Pattern.quote(name) + ":").matcher(text);
    return rust.find()
        ? Optional.of(new NumberList().rust(rust))
        : label.find()
            ? Optional.of(new NumberList().assembler(text.substring(label.end()), given))
            : Optional.empty();
  }

  /** COE, MIF, Verilog's $readmemh, or one number to a line; empty if it is none of them. */
  public static Optional<double[]> unnamed(String source, String fileName) {
    String text = COMMENT.matcher(source).replaceAll("").replaceAll("(?m)^[;#].*", "").strip();
    NumberList list = new NumberList();
    Matcher coe = COE.matcher(text);
    Matcher mif = MIF.matcher(text);
    if (coe.find()) {
      list.addAll(coe.group(2), Integer.parseInt(coe.group(1)));
    } else if (mif.find()) {
      list.mif(text, mif.group(1));
    } else if (text.startsWith("@") || fileName.matches("(?i).*\\.(hex|mem|vmem)")) {
      list.addAll(text, 16);
    } else if (text.lines().allMatch(line -> line.matches("\\s*([-+.\\d][-+.\\w]*)?\\s*"))) {
      list.addAll(text, 10);
    } else {
      return Optional.empty();
    }
    return Optional.of(list.entries.build().toArray());
  }

  private Stored rust(Matcher array) {
    addAll(array.group(4).replaceAll(array.group(1) + array.group(2) + "\\b", ""), 10);
    boolean known = array.group(3).matches("\\d{1,9}");
    if (known) {
      requireCount(Integer.parseInt(array.group(3)));
    }
    Stored.Kind kind =
        List.of(Stored.Kind.SIGNED, Stored.Kind.UNSIGNED, Stored.Kind.REAL)
            .get("iuf".indexOf(array.group(1)));
    int bits = Integer.parseInt(array.group(2));
    return new Stored(
        wrapped(bits, kind == Stored.Kind.SIGNED), new Stored.Element(bits, kind), List.of());
  }

  /** The table ends at the first line that holds no data. A word's width depends on the target. */
  private Stored assembler(String text, Stored.Element given) {
    String directive = null;
    for (String line : text.replaceAll("[;@#].*", "").lines().map(String::strip).toList()) {
      Matcher data = DATA.matcher(line);
      if (data.matches() && (directive == null || directive.equalsIgnoreCase(data.group(1)))) {
        directive = data.group(1).toLowerCase(Locale.ROOT);
        addAll(data.group(2), 10);
      } else if (data.matches() || line.matches("(?i)\\.(rept|irp|if|fill|space|zero|inc).*")) {
        throw unreadable(line);
      } else if (!line.isEmpty()) {
        break;
      }
    }
    int bits =
        switch (String.valueOf(directive)) {
          case "byte", "db" -> 8;
          case "hword", "short", "2byte" -> 16;
          case "long", "int", "4byte" -> 32;
          default -> given.bits();
        };
    if (bits == 0) {
      throw new BadInputException("the label has no data of a known width; give --bits");
    }

    boolean signed = given.kind() != Stored.Kind.UNSIGNED;
    return new Stored(
        wrapped(bits, signed),
        new Stored.Element(bits, signed ? Stored.Kind.RAW : Stored.Kind.UNSIGNED),
        List.of());
  }

  /** Only the bits are kept, so 32768 in 16 signed bits is -32768. */
  private double[] wrapped(int bits, boolean signed) {
    double half = Math.scalb(1.0, bits - 1);
    return entries
        .build()
        .map(x -> signed && x >= half && x < 2 * half ? x - 2 * half : x)
        .toArray();
  }

  private void mif(String text, String content) {
    for (String row : Pattern.compile("\\s*;\\s*").splitAsStream(content.strip()).toList()) {
      String[] parts = row.split("\\s*:\\s*", -1);
      if (parts.length != 2) {
        throw unreadable(row);
      }
      requireAddress(parts[0], radix(text, "ADDRESS"));
      addAll(parts[1], radix(text, "DATA"));
    }
    Matcher depth = Pattern.compile("(?i)\\bDEPTH\\s*=\\s*(\\d{1,9})").matcher(text);
    if (depth.find()) {
      requireCount(Integer.parseInt(depth.group(1)));
    }
  }

  private static int radix(String text, String of) {
    Matcher said = Pattern.compile("(?i)" + of + "_RADIX\\s*=\\s*(\\w+)").matcher(text);
    return switch (said.find() ? said.group(1).toUpperCase(Locale.ROOT) : "HEX") {
      case "BIN" -> 2;
      case "OCT" -> 8;
      case "HEX" -> 16;
      default -> 10;
    };
  }

  private void addAll(String text, int radix) {
    for (String word :
        (Iterable<String>) WORD.matcher(text).results().map(MatchResult::group)::iterator) {
      if (word.startsWith("@")) {
        requireAddress(word.substring(1), 16);
      } else if (++count > Stored.MAX_ENTRIES) {
        throw new BadInputException("a table may have " + Stored.MAX_ENTRIES + " entries");
      } else {
        entries.add(number(word, radix));
      }
    }
  }

  private void requireAddress(String word, int radix) {
    if (number(word, radix) != count) {
      throw new BadInputException(
          "the address " + BadInputException.quote(word) + " does not follow entry " + (count - 1));
    }
  }

  private void requireCount(int declared) {
    if (declared != count) {
      throw new BadInputException("is declared with " + declared + " entries but lists " + count);
    }
  }

  private static double number(String word, int radix) {
    String plain = word.replace("_", "");
    try {
      if (plain.matches("-?0[xX].*")) {
        return new BigInteger(plain.replaceFirst("0[xX]", ""), 16).doubleValue();
      }
      // A leading zero is octal to an assembler and decimal to others.
      if (radix == 10 && !plain.matches("[-+]?(0|[1-9]\\d*|(?=\\.))(\\.\\d*)?([eE][-+]?\\d+)?")) {
        throw unreadable(word);
      }
      return radix == 10 ? Double.parseDouble(plain) : new BigInteger(plain, radix).doubleValue();
    } catch (NumberFormatException e) {
      throw unreadable(word);
    }
  }

  private static BadInputException unreadable(String text) {
    return new BadInputException(
        BadInputException.quote(text) + " is no plain number; check the ELF object instead");
  }
}
