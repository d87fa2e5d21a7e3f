package org.nuleak.eos.internal.format;

import java.util.BitSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nuleak.eos.Quantity;

/**
 * Gathers CompOSE's numbers of particles per baryon into mass fractions. All nuclei beyond helium
 * merge into one heavy nucleus, weighted by number. Deuterons, tritons and helions are left out, as
 * in the stellarcollapse tables.
 */
final class Abundances {
  /** CompOSE's particle indices; that of a nucleus is 1000 A + Z. */
  static final int ELECTRON = 0;

  static final int NEUTRON = 10;
  static final int PROTON = 11;
  static final int ALPHA = 4002;

  private static final int FIRST_HEAVY = 5000;

  private final double[] neutrons;
  private final double[] protons;
  private final double[] alphas;
  private final double[] heavyNuclei;
  private final double[] heavyNucleons;
  private final double[] heavyProtons;
  private final BitSet undefined = new BitSet();
  private double @Nullable [] electrons;
  private boolean hasNucleons;

  Abundances(int nodes) {
    neutrons = new double[nodes];
    protons = new double[nodes];
    alphas = new double[nodes];
    heavyNuclei = new double[nodes];
    heavyNucleons = new double[nodes];
    heavyProtons = new double[nodes];
  }

  /** Adds particles of a CompOSE index. Those of no use here, such as hyperons, are skipped. */
  void addParticles(int node, int index, double perBaryon) {
    hasNucleons |= index == NEUTRON || index == PROTON;
    switch (index) {
      case ELECTRON -> {
        if (electrons == null) {
          electrons = new double[neutrons.length];
        }
        electrons[node] = perBaryon;
      }
      case NEUTRON -> neutrons[node] += perBaryon;
      case PROTON -> protons[node] += perBaryon;
      case ALPHA -> alphas[node] += 4 * perBaryon;
      default -> {
        if (index >= FIRST_HEAVY) {
          int massNumber = index / 1000;
          addNuclei(node, massNumber, index % 1000, perBaryon);
        }
      }
    }
  }

  /** Adds nuclei of a mean A and Z, which may be undefined where there are none. */
  void addNuclei(int node, double massNumber, double chargeNumber, double perBaryon) {
    if (perBaryon != 0) {
      heavyNuclei[node] += perBaryon;
      heavyNucleons[node] += massNumber * perBaryon;
      heavyProtons[node] += chargeNumber * perBaryon;
    } else if (Double.isNaN(massNumber + chargeNumber)) {
      undefined.set(node);
    }
  }

  boolean hasNucleons() {
    return hasNucleons;
  }

  double @Nullable [] electrons() {
    return electrons;
  }

  /** The fractions, Abar and Zbar. An A or Z that the file has as NaN stays so, to be reported. */
  Map<Quantity, double[]> composition() {
    double[] massNumber = new double[neutrons.length];
    double[] chargeNumber = new double[neutrons.length];
    for (int node = 0; node < neutrons.length; node++) {
      boolean none = heavyNuclei[node] == 0 && !undefined.get(node);
      massNumber[node] = none ? 1 : heavyNucleons[node] / heavyNuclei[node];
      chargeNumber[node] = none ? 0 : heavyProtons[node] / heavyNuclei[node];
    }
    return Map.of(
        Quantity.NEUTRON_FRACTION, neutrons,
        Quantity.PROTON_FRACTION, protons,
        Quantity.ALPHA_FRACTION, alphas,
        Quantity.HEAVY_FRACTION, heavyNucleons,
        Quantity.HEAVY_MASS_NUMBER, massNumber,
        Quantity.HEAVY_CHARGE_NUMBER, chargeNumber);
  }
}
