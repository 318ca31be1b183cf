package io.cornu.tables;

/**
 * How entries are stored, where the file does not say: in an object, or under a type from another
 * file.
 */
public enum EntryType {
  /** Whole numbers: signed, unless the function's values need the top bit. */
  WHOLE,
  /** Whole numbers without a sign. */
  UNSIGNED,
  /** IEEE 754, of 32 or 64 bits. */
  FLOAT
}
