package org.nuleak.examples;

import java.util.List;
import java.util.Locale;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;
import org.nuleak.spacetime.AdmMass;
import org.nuleak.spacetime.ApparentHorizon;
import org.nuleak.spacetime.BlackHoles;
import org.nuleak.spacetime.Bssn;
import org.nuleak.spacetime.HorizonFinder;
import org.nuleak.spacetime.InitialData;
import org.nuleak.spacetime.ShiftCondition;

/** A black hole of one solar mass settles to the trumpet, whose lapse is 0.376 at the horizon. */
public final class SpacetimeExample {
  private SpacetimeExample() {}

  /** Prints the horizon's mass and lapse, and the total mass, every 10 M. */
  public static void main(String[] args) {
    Layout.Builder layout =
        Layout.builder(Region.cube(128), 2)
            .symmetry(Symmetry.SPHERICAL)
            .boundary(Boundary.RADIATIVE);
    for (int level = 1; level <= 5; level++) {
      layout.refine(level, Region.cube(128 >> level));
    }

    Bssn bssn = Bssn.builder().shift(ShiftCondition.gammaDriver(2)).build();
    InitialData puncture = BlackHoles.puncture(1);
    HorizonFinder finder = new HorizonFinder(bssn);

    try (Mesh mesh = new Mesh(layout.build(), List.of(bssn))) {
      mesh.initialise(block -> bssn.initialise(block, puncture));
      for (int time = 0; time <= 50; time += 10) {
        mesh.advanceTo(time);
        ApparentHorizon horizon = finder.find(mesh).orElseThrow();
        double totalMass = AdmMass.within(mesh, bssn, 90);
        double[][] point = {{horizon.meanRadius(), 0, 0}};
        double lapse = mesh.interpolate(List.of(bssn.lapse()), point, 5)[0][0];
        System.out.printf(
            Locale.ROOT,
            "t = %2d: horizon mass %.5f, lapse %.4f; ADM mass %.5f%n",
            time,
            horizon.mass(),
            lapse,
            totalMass);
      }
    }
  }
}
