package org.nuleak.eos;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Mass fractions, each from 0 to 1, and the representative heavy nucleus. The fractions add up to
 * less than one in tables that have further light nuclei. Values are kept as they are given.
 * Immutable and thread-safe.
 */
public final class Composition {
  private static final Nucleus NO_NUCLEUS = new Nucleus(1, 1);

  private final double neutronFraction;
  private final double protonFraction;
  private final double alphaFraction;
  private final double heavyFraction;
  private final Nucleus nucleus;

  private Composition(
      double neutrons, double protons, double alphas, double heavy, Nucleus nucleus) {
    neutronFraction = neutrons;
    protonFraction = protons;
    alphaFraction = alphas;
    heavyFraction = heavy;
    this.nucleus = nucleus;
  }

  /**
   * Returns free nucleons with the mass fractions Xn and Xp, and no nuclei. Abar and Zbar are 1.
   */
  public static Composition ofNucleons(double neutronFraction, double protonFraction) {
    return new Composition(neutronFraction, protonFraction, 0, 0, NO_NUCLEUS);
  }

  /** Returns a copy with the mass fraction Xa of α particles. The other fractions stay. */
  public Composition withAlphas(double fraction) {
    return new Composition(neutronFraction, protonFraction, fraction, heavyFraction, nucleus);
  }

  /** Returns a copy with the mass fraction Xh of such heavy nuclei. The other fractions stay. */
  public Composition withHeavyNuclei(double fraction, Nucleus mean) {
    return new Composition(neutronFraction, protonFraction, alphaFraction, fraction, mean);
  }

  /** Returns Xn, the mass fraction of free neutrons. */
  public double neutronFraction() {
    return neutronFraction;
  }

  /** Returns Xp, the mass fraction of free protons. */
  public double protonFraction() {
    return protonFraction;
  }

  /** Returns Xa, the mass fraction of α particles. */
  public double alphaFraction() {
    return alphaFraction;
  }

  /** Returns Xh, the mass fraction of heavy nuclei. */
  public double heavyFraction() {
    return heavyFraction;
  }

  /** Returns Abar, the mean mass number of the heavy nuclei. */
  public double heavyMassNumber() {
    return nucleus.massNumber();
  }

  /** Returns Zbar, the mean charge number of the heavy nuclei. */
  public double heavyChargeNumber() {
    return nucleus.chargeNumber();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Composition that
        && Double.compare(neutronFraction, that.neutronFraction) == 0
        && Double.compare(protonFraction, that.protonFraction) == 0
        && Double.compare(alphaFraction, that.alphaFraction) == 0
        && Double.compare(heavyFraction, that.heavyFraction) == 0
        && nucleus.equals(that.nucleus);
  }

  @Override
  public int hashCode() {
    return Objects.hash(neutronFraction, protonFraction, alphaFraction, heavyFraction, nucleus);
  }

  @Override
  public String toString() {
    return ("Composition[Xn=" + neutronFraction + ", Xp=" + protonFraction)
        + (", Xa=" + alphaFraction + ", Xh=" + heavyFraction + ", " + nucleus + "]");
  }

  /**
   * The representative heavy nucleus. Immutable and thread-safe.
   *
   * @param massNumber Abar, the mean number of nucleons
   * @param chargeNumber Zbar, the mean number of protons
   */
  public record Nucleus(double massNumber, double chargeNumber) {}
}
