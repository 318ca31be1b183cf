/** {@code cornu tables} and its commands. */
package io.cornu.harness.cli.tables;
