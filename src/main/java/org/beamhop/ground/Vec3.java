package org.beamhop.ground;

/** A point or direction in the Earth-fixed frame; lengths are in metres. */
public record Vec3(double x, double y, double z) {
  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double norm() {
    return Math.sqrt(dot(this));
  }

  public Vec3 unit() {
    return times(1 / norm());
  }

  /** The straight-line distance to another point. */
  public double distanceTo(Vec3 other) {
    return minus(other).norm();
  }
}
