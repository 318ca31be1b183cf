package io.cornu.tables.source;

import io.cornu.tables.text.BadInputException;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Finds an array's initialiser in C or Java source and reads its numbers, without compiling it. */
public final class SourceArray {
  public static final int MAX_ENTRIES = 1 << 20;

  /** Dimensions, attributes and macros between a name and its initialiser are never longer. */
  private static final int MAX_DECLARATOR_CHARACTERS = 400;

  private static final int MAX_MENTIONS = 100000;

  /** From after the name to the opening brace of an initialiser. */
  private static final Pattern DECLARATOR =
      Pattern.compile("([^=;{}]*+)=\\s*+(?:new\\s++\\w++\\s*+\\[\\s*+]\\s*+)?\\{");

  private static final Pattern DECLARED_LENGTH =
      Pattern.compile("\\s*+\\[\\s*+(\\d{1,9})[uUlL]*+\\s*+]");

  private final String code;
  private final String name;

  private SourceArray(String source, String name) {
    this.code = SourceText.code(source);
    this.name = name;
  }

  public static double[] read(String source, String name) {
    return new SourceArray(source, name).read();
  }

  private double[] read() {
    Matcher mention =
        Pattern.compile("(?<![\\w$])" + Pattern.quote(name) + "(?![\\w$])").matcher(code);
    Matcher declarator = DECLARATOR.matcher(code);
    double[] found = null;
    int foundAt = 0;
    int from = 0;
    for (int mentions = 1; mention.find(from); mentions++) {
      if (mentions > MAX_MENTIONS) {
        throw new BadInputException("mentions " + name + " more than " + MAX_MENTIONS + " times");
      }
      from = Math.max(mention.end(), from + 1);
      declarator.region(mention.end(), Math.min(code.length(), from + MAX_DECLARATOR_CHARACTERS));
      if (!inDirective(mention.start())
          && declarator.lookingAt()
          && continuesName(declarator.group(1))) {
        int close = closingBrace(declarator.end());
        double[] values = values(mention.start(), declarator.end(), close);
        checkDeclaredLength(mention.end(), values.length);
        if (found != null && !Arrays.equals(found, values)) {
          throw problem(
              mention.start(),
              name
                  + " is defined differently on line "
                  + SourceText.lineAt(code, foundAt)
                  + "; run the preprocessor first");
        }
        found = values;
        foundAt = mention.start();
        from = close;
      }
    }
    if (found == null) {
      throw new BadInputException("has no array " + name + " with an initialiser");
    }
    return found;
  }

  /**
   * Whether the text can follow a name in its own declarator: dimensions, attributes, and the rest
   * of a macro round the name; but not the end of another's dimension, nor a comma and another
   * name.
   */
  private static boolean continuesName(String text) {
    int depth = 0;
    boolean comma = false;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character == '(' || character == '[') {
        depth++;
      } else if (depth > 0) {
        depth -= character == ')' || character == ']' ? 1 : 0;
      } else if (character == ']') {
        return false;
      } else {
        comma = character == ',' || (comma && character != ')');
      }
    }
    return !comma;
  }

  private boolean inDirective(int position) {
    return lineBefore(position).stripLeading().startsWith("#");
  }

  private String lineBefore(int position) {
    String before = code.substring(Math.max(position - MAX_DECLARATOR_CHARACTERS, 0), position);
    return before.substring(before.lastIndexOf('\n') + 1);
  }

  private int closingBrace(int start) {
    for (int at = start; at < code.length(); at++) {
      switch (code.charAt(at)) {
        case '}' -> {
          return at;
        }
        case '{' -> throw problem(at, name + " has more than one dimension");
        case '#' ->
            throw problem(
                at, name + " has a directive among its entries; run the preprocessor first");
        default -> {}
      }
    }
    throw problem(start, name + " is never closed");
  }

  private double[] values(int nameAt, int start, int close) {
    int bits = SourceNumber.signedBits(lineBefore(nameAt));
    DoubleStream.Builder values = DoubleStream.builder();
    int from = start;
    for (int count = 1; from < close; count++) {
      int comma = code.indexOf(',', from);
      int end = comma < 0 || comma > close ? close : comma;
      String entry = code.substring(from, end).strip();
      if (end == close && entry.isEmpty()) {
        break;
      }
      if (count > MAX_ENTRIES) {
        throw problem(from, name + " has more than " + MAX_ENTRIES + " entries");
      }
      OptionalDouble value = SourceNumber.parse(entry, bits);
      if (value.isEmpty()) {
        throw problem(
            code.indexOf(entry, from),
            "%s[%s] is '%.40s', which is not a plain number"
                .formatted(name, count - 1, entry.replaceAll("\\s+", " ")));
      }
      values.add(value.getAsDouble());
      from = end + 1;
    }
    return values.build().toArray();
  }

  /** C fills a short initialiser with zeros, which is a fault that the entries alone would hide. */
  private void checkDeclaredLength(int afterName, int count) {
    Matcher length = DECLARED_LENGTH.matcher(code).region(afterName, code.length());
    if (length.lookingAt() && Integer.parseInt(length.group(1)) != count) {
      throw problem(
          afterName, name + " is declared with " + length.group(1) + " entries but lists " + count);
    }
  }

  private BadInputException problem(int position, String cause) {
    return new BadInputException("line " + SourceText.lineAt(code, position) + ": " + cause);
  }
}
