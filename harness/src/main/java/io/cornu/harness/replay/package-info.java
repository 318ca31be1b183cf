/** Runs logs through the core's monitor, and simulates logs to run. */
package io.cornu.harness.replay;
