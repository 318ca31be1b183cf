package io.cornu.tables.source;

import io.cornu.tables.container.Stored;
import io.cornu.tables.text.BadInputException;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * Reads a table that is only a list of numbers: Rust, Python, assembler, or a memory's initial
 * content.
 */
public final class NumberList {
  private static final Pattern WORD = Pattern.compile("[^\\s,;]+");
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|(//|--)[^\n]*");

  /**
   * MIF's are between two percent signs. COE's start a line, where a lone semicolon ends the data.
   */
  private static final Pattern MEMORY_COMMENT =
      Pattern.compile("(?m)" + COMMENT + "|%[^%]*+%|^(#|[ \\t]*+;[ \\t]*+\\S)[^\n]*");

  private static final Pattern COE = Pattern.compile("(?is)(?:_vector|\\bcoefdata)\\s*=([^;]*+);");
  private static final Pattern COE_RADIX = Pattern.compile("(?i)radix\\s*=\\s*(2|10|16)\\s*;");
  private static final Pattern MIF_ROW =
      Pattern.compile("(?s)(?:\\[\\s*(\\w+)\\s*\\.\\.\\s*(\\w+)\\s*]|(\\w+))\\s*:(.+)");
  private static final Pattern MIF = Pattern.compile("(?is)\\bCONTENT\\s+BEGIN\\b(.*?)\\bEND\\s*;");
  private static final Pattern DATA =
      Pattern.compile("(?i)\\.?(byte|db|hword|half|short|2byte|long|int|4byte|word|dw|dd)\\s+(.*)");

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

  /** A list or a tuple of plain numbers in Python, by itself or as the argument of a call. */
  static Optional<Stored> python(String source, String name) {
    String start = "(?m)^[ \\t]*+" + Pattern.quote(name) + "(?:\\s*:[^=\n]{1,40})?\\s*=\\s*";
    String text = source.replaceAll("#.*", "");
    Matcher list =
        Pattern.compile(
                start
                    + "(?:[\\w.]+\\(\\s*(?:['\"]\\w['\"]\\s*,\\s*)?)?[\\[(]([^\\])]*+)[\\])]\\s*(?:,[^)\n]*)?\\)?[ \\t]*$")
            .matcher(text);
    if (!list.find() || !list.group(1).contains(",")) {
      return Optional.empty();
    }
    if (Pattern.compile(start).matcher(text).results().count() > 1) {
      throw new BadInputException("defines " + name + " more than once");
    }
    NumberList numbers = new NumberList();
    numbers.addAll(list.group(1), 10);
    return Optional.of(
        new Stored(numbers.entries.build().toArray(), Stored.Element.UNKNOWN, List.of()));
  }

  /** COE, MIF, Verilog's $readmemh, or one number to a line; empty if it is none of them. */
  public static Optional<double[]> unnamed(String source, String fileName) {
    String text = MEMORY_COMMENT.matcher(source).replaceAll("").strip();
    NumberList list = new NumberList();
    Matcher coe = COE.matcher(text);
    Matcher mif = MIF.matcher(text);
    if (coe.find()) {
      Matcher radix = COE_RADIX.matcher(text);
      list.addAll(unpadded(coe.group(1)), radix.find() ? Integer.parseInt(radix.group(1)) : 10);
    } else if (mif.find()) {
      return Optional.of(mif(text, unpadded(mif.group(1))));
    } else if (text.startsWith("@") || fileName.matches("(?i).*\\.(hex|mem|vmem)")) {
      list.addAll(text, 16);
    } else if (text.lines().allMatch(line -> line.matches("\\s*([-+.\\d][-+.\\w]*|;)?\\s*"))) {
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
          case "hword", "half", "short", "2byte" -> 16;
          case "dw" -> given.bits() == 0 ? 16 : given.bits();
          case "long", "int", "4byte", "dd" -> 32;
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

  /** Rows come in any order, a range repeats its values, and a later row overrules an earlier. */
  private static double[] mif(String text, String content) {
    Matcher depth = Pattern.compile("(?i)\\bDEPTH\\s*=\\s*(\\d{1,9})").matcher(text);
    int addressRadix = radix(text, "ADDRESS");
    int dataRadix = radix(text, "DATA");
    TreeMap<Long, Double> memory = new TreeMap<>();
    long written = 0;
    for (String row : Pattern.compile("\\s*;\\s*").splitAsStream(content.strip()).toList()) {
      Matcher parts = MIF_ROW.matcher(row);
      if (!parts.matches()) {
        throw unreadable(row);
      }
      double[] values =
          WORD.matcher(parts.group(4))
              .results()
              .mapToDouble(word -> number(word.group(), dataRadix))
              .toArray();
      long first = (long) number(parts.group(parts.group(3) == null ? 1 : 3), addressRadix);
      long last =
          parts.group(3) == null
              ? (long) number(parts.group(2), addressRadix)
              : first + values.length - 1;
      written += last - first + 1;
      if (last < first || last >= Stored.MAX_ENTRIES || written > 4 * Stored.MAX_ENTRIES) {
        throw new BadInputException(
            BadInputException.quote(row)
                + " runs backwards, or past the limit of "
                + Stored.MAX_ENTRIES
                + " entries");
      }
      LongStream.rangeClosed(first, last)
          .forEach(at -> memory.put(at, values[(int) (at - first) % values.length]));
    }
    long declared = depth.find() ? Long.parseLong(depth.group(1)) : memory.lastKey() + 1;
    if (memory.size() != declared || memory.lastKey() >= declared) {
      throw new BadInputException(
          "is declared with "
              + declared
              + " entries but lists "
              + memory.size()
              + ", up to address "
              + memory.lastKey());
    }
    return memory.values().stream().mapToDouble(value -> value).toArray();
  }

  /** In a memory's file a leading zero never means octal. */
  private static String unpadded(String numbers) {
    return numbers.replaceAll("(?<![\\w.])0+(?=\\d)|(?<=\\.\\.)0+(?=\\d)", "");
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
