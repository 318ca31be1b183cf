/** What is written at the end of a replay: pages, plots, series and the AAVSO's report. */
package io.cornu.harness.station.report;
