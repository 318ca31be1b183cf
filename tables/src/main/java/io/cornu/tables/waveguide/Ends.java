package io.cornu.tables.waveguide;

/** Where a path starts and ends, in degrees; north and east are positive. */
public record Ends(double txLatitude, double txLongitude, double rxLatitude, double rxLongitude) {}
