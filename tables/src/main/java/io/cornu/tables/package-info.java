/**
 * Generates, reads, checks and compares the tables of the Cornu core, and checks tables that others
 * made. Nothing here runs code from a file that it reads.
 *
 * <p>Start at {@link io.cornu.tables.TableImage}. A file that cannot be understood gives a {@link
 * io.cornu.tables.TableFormatException}; one that is understood but wrong gives a failed {@link
 * io.cornu.tables.TableReport}.
 */
package io.cornu.tables;
