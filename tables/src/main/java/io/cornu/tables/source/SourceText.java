package io.cornu.tables.source;

/** Reduces C or Java source to its code, keeping every character's position. */
final class SourceText {
  private SourceText() {}

  /**
   * The source with comments, string and character literals, and blocks under #if 0 made spaces.
   */
  static String code(String source) {
    StringBuilder code = new StringBuilder(source);
    int at = 0;
    while (at < source.length()) {
      int end = endOfNonCode(source, at);
      for (int i = at; i < end; i++) {
        code.setCharAt(i, source.charAt(i) == '\n' ? '\n' : ' ');
      }
      at = Math.max(end, at + 1);
    }
    return code.toString();
  }

  static int lineAt(String text, int position) {
    return 1 + (int) text.chars().limit(position).filter(character -> character == '\n').count();
  }

  /**
   * Where the comment, literal or dead block that starts here ends; the same place if none does.
   */
  private static int endOfNonCode(String source, int at) {
    return switch (source.charAt(at)) {
      case '/' -> {
        if (source.startsWith("/*", at)) {
          yield after(source, "*/", at + 2);
        }
        yield source.startsWith("//", at) ? endOfLine(source, at) : at;
      }
      case '"' ->
          source.startsWith("\"\"\"", at)
              ? after(source, "\"\"\"", at + 3)
              : endOfLiteral(source, at);
      // In C++ an apostrophe may also separate digits.
      case '\'' ->
          at > 0 && Character.isLetterOrDigit(source.charAt(at - 1))
              ? at
              : endOfLiteral(source, at);
      case '#' -> directive(source, at).matches("#if0(/.*)?") ? endOfDeadBlock(source, at) : at;
      case '\\' -> at + 1;
      default -> at;
    };
  }

  private static int endOfDeadBlock(String source, int start) {
    int depth = 0;
    for (int at = start; at >= 0; at = source.indexOf('#', at + 1)) {
      String directive = directive(source, at);
      depth += directive.startsWith("#if") ? 1 : directive.startsWith("#endif") ? -1 : 0;
      if (depth == 0 || (depth == 1 && directive.startsWith("#el"))) {
        return endOfLine(source, at);
      }
    }
    return source.length();
  }

  /** The start of the directive here, without its spaces. */
  private static String directive(String source, int at) {
    StringBuilder directive = new StringBuilder();
    for (int i = at; i < Math.min(source.length(), at + 16) && source.charAt(i) != '\n'; i++) {
      if (source.charAt(i) > ' ') {
        directive.append(source.charAt(i));
      }
    }
    return directive.toString();
  }

  private static int endOfLiteral(String source, int start) {
    int at = start + 1;
    while (at < source.length()
        && source.charAt(at) != source.charAt(start)
        && source.charAt(at) != '\n') {
      at += source.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at + 1, source.length());
  }

  private static int endOfLine(String source, int from) {
    int at = from;
    while (at < source.length() && source.charAt(at) != '\n' && source.charAt(at) != '\r') {
      at++;
    }
    return at;
  }

  private static int after(String source, String closing, int from) {
    int at = source.indexOf(closing, from);
    return at < 0 ? source.length() : at + closing.length();
  }
}
