package org.nuleak.examples;

import java.util.Locale;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.Eos;
import org.nuleak.eos.ThermalEos;
import org.nuleak.tov.RadialModes;
import org.nuleak.tov.Star;
import org.nuleak.tov.Tov;

/** Builds a hot neutron star, finds its fundamental mode, and lets it cool. */
public final class TovExample {
  private TovExample() {}

  /** Runs the example; it takes no arguments. */
  public static void main(String[] args) {
    ThermalEos eos = Eos.named("ls220");
    Barotrope slice = BetaEquilibrium.isentropic(eos, 1.0);
    Star star = Tov.solve(slice, Units.densityFromCgs(9.3e14));
    double fundamental = RadialModes.cowling(star).frequencyKhz(0);

    Tov cold = Tov.of(BetaEquilibrium.coldest(eos));
    Star cooled = cold.atBaryonMass(star.baryonMass());
    double radiatedErg = (star.mass() - cooled.mass()) * Units.ENERGY_ERG;

    System.out.println(star);
    System.out.printf(Locale.ROOT, "it rings at %.3f kHz on a fixed spacetime%n", fundamental);
    System.out.printf(
        Locale.ROOT,
        "cooling radiates %.3g erg and leaves R = %.2f km and a tidal deformability of %.0f%n",
        radiatedErg,
        cooled.radiusKm(),
        cooled.tidalDeformability());
    System.out.println("the heaviest cold " + cold.atMaximumMass());
  }
}
