package io.cornu.harness.model.scenario;

/** A point on the earth; north and east are positive. */
public record Position(double latitudeDegrees, double longitudeDegrees) {}
