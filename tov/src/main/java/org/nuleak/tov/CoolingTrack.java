package org.nuleak.tov;

import java.util.List;
import org.nuleak.core.InputException;
import org.nuleak.eos.Barotrope;

/**
 * The stable equilibria through which a star passes as it cools slowly at fixed baryon mass
 * (Galeazzi et al. 2013, Sec. VII A). Masses and energies are in M☉. Immutable and thread-safe.
 *
 * <pre>{@code
 * ThermalEos eos = Eos.named("ls220");
 * List<Barotrope> slices =
 *     List.of(BetaEquilibrium.isentropic(eos, 2), BetaEquilibrium.coldest(eos));
 * double erg = CoolingTrack.through(slices, 1.6).radiatedEnergy() * Units.ENERGY_ERG;
 * }</pre>
 */
public final class CoolingTrack {
  private final List<Star> stars;

  private CoolingTrack(List<Star> stars) {
    this.stars = stars;
  }

  /**
   * Returns the track through slices of one EOS, such as isentropes of falling entropy.
   *
   * @param baryonMass in M☉
   * @throws InputException if there are no slices, if their formal baryon masses differ, or if one
   *     has no stable star of this baryon mass
   */
  public static CoolingTrack through(List<? extends Barotrope> slices, double baryonMass) {
    if (slices.stream().mapToDouble(Barotrope::baryonMassMev).distinct().count() != 1) {
      throw new InputException(
          "a cooling track needs at least one slice, and the same formal baryon mass in all, but"
              + " has these in MeV: "
              + slices.stream().map(Barotrope::baryonMassMev).toList());
    }
    return new CoolingTrack(
        slices.stream().map(slice -> Tov.of(slice).atBaryonMass(baryonMass)).toList());
  }

  /** Returns one star for each slice, in their order. */
  public List<Star> stars() {
    return stars;
  }

  /** Returns the fall in gravitational mass from the first star to the last, in M☉c². */
  public double radiatedEnergy() {
    return stars.get(0).mass() - stars.get(stars.size() - 1).mass();
  }
}
