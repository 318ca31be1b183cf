/** Logs through the monitor, and what a station's owner does with the results. */
package io.cornu.harness.station;
