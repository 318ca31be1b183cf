package io.cornu.harness.model.scenario;

/** A disturbance at a place on a path. */
public record Scenario(
    Route route, double alongMetres, double offsetMetres, Disturbance disturbance) {}
