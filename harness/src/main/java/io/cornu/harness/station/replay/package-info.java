/** Runs logs through the core's monitor. */
package io.cornu.harness.station.replay;
