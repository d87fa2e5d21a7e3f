package org.nuleak.examples;

import java.util.Locale;
import org.nuleak.core.Units;
import org.nuleak.eos.Eos;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.LeakageEvaluator;
import org.nuleak.leakage.LeakageRows;
import org.nuleak.leakage.Matter;
import org.nuleak.leakage.NeutrinoRates;
import org.nuleak.leakage.Neutrinospheres;
import org.nuleak.leakage.OpticalDepth;
import org.nuleak.leakage.PointRows;
import org.nuleak.leakage.RayGrid;
import org.nuleak.leakage.RaySymmetry;
import org.nuleak.leakage.Reaction;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesValues;

/** The rates of one state, and the optical depths and neutrinospheres of a hot, flattened cloud. */
public final class LeakageExample {
  private LeakageExample() {}

  /** Runs the example. */
  public static void main(String[] args) {
    Leakage leakage = Leakage.of(Eos.named("ls220"));
    Matter matter = leakage.matter(Units.densityFromCgs(1e11), 5.0, 0.2);
    NeutrinoRates rates = leakage.formulas().evaluate(matter, SpeciesValues.ZERO);
    double capture = rates.free(Reaction.CAPTURE, Species.ELECTRON_NEUTRINO).energy();
    System.out.printf(Locale.ROOT, "electron capture: %.4g MeV/s per baryon%n", capture);

    RayGrid grid =
        RayGrid.builder()
            .outerRadius(Units.lengthFromKm(60))
            .radialSpacing(Units.lengthFromKm(0.25))
            .symmetry(RaySymmetry.OCTANT)
            .build();
    LeakageEvaluator evaluator = leakage.evaluator();
    OpticalDepth depth =
        OpticalDepth.integrate(
            grid,
            samples -> {
              LeakageRows rows = new LeakageRows(samples.count()).opacities(samples.opacities());
              fillCloud(samples.points(), rows);
              evaluator.opacities(rows, 0, samples.count());
            });
    SpeciesValues radii =
        Neutrinospheres.find(leakage, depth, LeakageExample::fillCloud).meanRadii();

    for (Species species : Species.values()) {
      System.out.printf(
          Locale.ROOT,
          "%-4s  central optical depth at 10 MeV %7.0f, neutrinosphere at %.1f km%n",
          species.label(),
          depth.at(0, 0, 0).of(species) * 10 * 10,
          Units.lengthToKm(radii.of(species)));
    }
  }

  /** Stands in for a host code, which would interpolate its own grid to the points. */
  private static void fillCloud(PointRows points, LeakageRows rows) {
    for (int i = 0; i < points.length(); i++) {
      double cylindrical = Math.hypot(points.x()[i], points.y()[i]);
      double km = Units.lengthToKm(Math.hypot(cylindrical, 1.3 * points.z()[i]));
      rows.density()[i] = Units.densityFromCgs(4e14 / (1 + Math.exp((km - 10) / 1.5)));
      rows.temperature()[i] = 25 / (1 + km * km / 150);
      rows.electronFraction()[i] = 0.1;
    }
  }
}
