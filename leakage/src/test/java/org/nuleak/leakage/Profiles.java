package org.nuleak.leakage;

import java.util.function.DoubleUnaryOperator;

/** Samplers of opacities given in closed form, the same for all species. */
final class Profiles {
  interface Field {
    double at(double x, double y, double z);
  }

  private Profiles() {}

  static OpacitySampler of(DoubleUnaryOperator ofRadius) {
    return inSpace((x, y, z) -> ofRadius.applyAsDouble(Math.sqrt(x * x + y * y + z * z)));
  }

  static OpacitySampler inSpace(Field field) {
    return samples -> {
      PointRows points = samples.points();
      for (int at = 0; at < samples.count(); at++) {
        double opacity = field.at(points.x()[at], points.y()[at], points.z()[at]);
        for (Species species : Species.values()) {
          samples.opacities().of(species)[at] = opacity;
        }
      }
    };
  }
}
