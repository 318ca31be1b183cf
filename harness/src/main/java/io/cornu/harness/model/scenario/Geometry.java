package io.cornu.harness.model.scenario;

/** Distances on the sphere, by unit vectors, and the Fresnel scale. */
public final class Geometry {
  private final Route route;
  private final double lengthMetres;
  private final Vector start;
  private final Vector forward;
  private final Vector right;

  /** A position measured from the path; the offset is positive to the right. */
  public record Foot(double alongMetres, double offsetMetres) {}

  public Geometry(Route route) {
    this.route = route;
    // A path known only by its length is laid along the equator.
    start = Vector.of(route.hasEnds() ? route.tx() : new Position(0, 0));
    Vector end = Vector.of(route.hasEnds() ? route.rx() : new Position(0, 90));
    Vector normal = end.cross(start);
    double sine = Math.sqrt(normal.dot(normal));
    right = normal.times(1 / sine);
    forward = start.cross(right);
    lengthMetres =
        route.hasEnds()
            ? route.earthRadiusMetres() * Math.atan2(sine, start.dot(end))
            : route.lengthMetres();
  }

  public double lengthMetres() {
    return lengthMetres;
  }

  public Foot locate(Position position) {
    Vector point = Vector.of(position);
    double up = point.dot(start);
    double ahead = point.dot(forward);
    double radius = route.earthRadiusMetres();
    return new Foot(
        radius * Math.atan2(ahead, up),
        radius * Math.atan2(point.dot(right), Math.sqrt(up * up + ahead * ahead)));
  }

  /** The inverse of {@link #locate}. */
  public Position positionAt(double alongMetres, double offsetMetres) {
    double along = alongMetres / route.earthRadiusMetres();
    double offset = offsetMetres / route.earthRadiusMetres();
    Vector foot = start.times(Math.cos(along)).plus(forward.times(Math.sin(along)));
    Vector point = foot.times(Math.cos(offset)).plus(right.times(Math.sin(offset)));
    return new Position(
        Math.toDegrees(Math.atan2(point.z, Math.hypot(point.x, point.y))),
        Math.toDegrees(Math.atan2(point.y, point.x)));
  }

  /** Sigma of eq. 6 on a flat earth and of eq. 13 on a sphere: s = sigma v. */
  public double sigmaMetres(double a) {
    double b = lengthMetres - a;
    double lambda = route.wavelengthMetres();
    double r = route.earthRadiusMetres();
    return Math.sqrt(
        route.flat()
            ? a * b * lambda / (2 * (a + b))
            : r * lambda * Math.sin(a / r) * Math.sin(b / r) / (2 * Math.sin((a + b) / r)));
  }

  private record Vector(double x, double y, double z) {
    static Vector of(Position position) {
      double latitude = Math.toRadians(position.latitudeDegrees());
      double longitude = Math.toRadians(position.longitudeDegrees());
      double equatorial = Math.cos(latitude);
      return new Vector(
          equatorial * Math.cos(longitude), equatorial * Math.sin(longitude), Math.sin(latitude));
    }

    double dot(Vector other) {
      return x * other.x + y * other.y + z * other.z;
    }

    Vector cross(Vector other) {
      return new Vector(
          y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    Vector times(double factor) {
      return new Vector(x * factor, y * factor, z * factor);
    }

    Vector plus(Vector other) {
      return new Vector(x + other.x, y + other.y, z + other.z);
    }
  }
}
