/** The shape of a fast event, fitted to the log's own samples. */
package io.cornu.harness.station.steps;
