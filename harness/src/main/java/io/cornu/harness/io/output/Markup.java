package io.cornu.harness.io.output;

/** Escapes text for HTML and XML. */
public final class Markup {
  private Markup() {}

  /** Safe between tags and inside a quoted attribute; characters that XML forbids become spaces. */
  public static String escape(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
