/** The command line, which is the harness's only interface. */
package io.cornu.harness.cli;
