/** What a station's owner does with its alerts: compares, calibrates, measures and reports them. */
package io.cornu.harness.station;
