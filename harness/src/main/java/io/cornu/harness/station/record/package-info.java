/** What a run keeps of its signals, events and alerts, for the files that it writes. */
package io.cornu.harness.station.record;
