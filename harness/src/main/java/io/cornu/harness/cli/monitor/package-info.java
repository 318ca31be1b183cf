/** The commands that watch signals, and the one that makes them up. */
package io.cornu.harness.cli.monitor;
