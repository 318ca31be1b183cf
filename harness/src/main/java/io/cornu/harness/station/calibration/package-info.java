/** Fits a station's flare classes to a list, and stores the corrections. */
package io.cornu.harness.station.calibration;
