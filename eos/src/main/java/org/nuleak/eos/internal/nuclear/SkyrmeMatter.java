package org.nuleak.eos.internal.nuclear;

import static org.nuleak.core.Constants.HBAR_C_MEV_FM;
import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;

import org.nuleak.eos.SkyrmeForce;
import org.nuleak.eos.SkyrmeForce.Term;
import org.nuleak.eos.internal.nuclear.FermiGas.Dispersion;

/**
 * Uniform matter with a Skyrme force: Newtonian nucleons, both of the neutron's inertia, with
 * effective masses that depend on the densities. It is the functional of Chabanat et al. (1998,
 * Nucl. Phys. A 635, 231) without gradients, which with t₁ = t₂ = 0 is that of Lattimer and Swesty
 * (1991, Nucl. Phys. A 535, 331):
 *
 * <pre>
 * f = Σ_q f_Fermi(n_q, m*_q, T) + C(t₀, x₀) + n^σ C(t₃, x₃)/6
 * C(t, x) = t [(1 − x)(n_n² + n_p²)/4 + (1 + x/2) n_n n_p]
 * </pre>
 */
final class SkyrmeMatter extends UniformMatter {
  private final SkyrmeForce force;

  /** ∂(1/m*_q)/∂n_a for a = q, and for the other kind of nucleon. */
  private final double likeInertia;

  private final double unlikeInertia;
  private final double[] mass = new double[2];

  SkyrmeMatter(SkyrmeForce force) {
    super(Dispersion.NEWTONIAN);
    this.force = force;
    Term pWave = force.pWave();
    double scale = 1 / (2 * HBAR_C_MEV_FM * HBAR_C_MEV_FM);
    likeInertia =
        scale * (like(force.sWave()) + 1.5 * pWave.strength() * (1 + pWave.spinExchange()));
    unlikeInertia = scale * (unlike(force.sWave()) + unlike(pWave));
  }

  /** Returns the s-wave strength of a term between two nucleons of one kind. */
  private static double like(Term term) {
    return term.strength() * (1 - term.spinExchange()) / 2;
  }

  private static double unlike(Term term) {
    return term.strength() * (1 + term.spinExchange() / 2);
  }

  @Override
  void evaluate(double logNeutrons, double logProtons, double temperature) {
    density[NEUTRON] = Math.exp(logNeutrons);
    density[PROTON] = Math.exp(logProtons);
    for (int q = NEUTRON; q <= PROTON; q++) {
      mass[q] =
          1 / (1 / NEUTRON_MASS_MEV + likeInertia * density[q] + unlikeInertia * density[1 - q]);
      gas[q].setDensity(q == NEUTRON ? logNeutrons : logProtons, mass[q], temperature);
    }
    startFromIdealGases(temperature);
    addContactForce(like(force.contact()), unlike(force.contact()));
    addDensityDependentForce();
    if (likeInertia != 0 || unlikeInertia != 0) {
      addMassDependence(NEUTRON);
      addMassDependence(PROTON);
    }
  }

  /** Adds n^σ times the energy density of a contact force of strength t₃/6. */
  private void addDensityDependentForce() {
    double total = Math.max(density[NEUTRON] + density[PROTON], Double.MIN_NORMAL);
    double sigma = force.densityExponent();
    double scale = total * Math.pow(total, sigma) / 6;
    double like = like(force.densityDependent());
    double unlike = unlike(force.densityDependent());
    double mixing = density[NEUTRON] / total * density[PROTON] / total;
    double mean = like / 2 + (unlike - like) * mixing;
    freeEnergy += scale * total * mean;
    for (int a = NEUTRON; a <= PROTON; a++) {
      double field = (like * density[a] + unlike * density[1 - a]) / total;
      potential[a] += scale * (field + sigma * mean);
      for (int b = NEUTRON; b <= PROTON; b++) {
        double otherField = (like * density[b] + unlike * density[1 - b]) / total;
        double curvature =
            (a == b ? like : unlike) + sigma * (field + otherField + (sigma - 1) * mean);
        potentialBy[a][b] += scale * density[b] / total * curvature;
      }
    }
  }

  /** Adds the chain-rule terms from the effective mass of one kind of nucleon. */
  private void addMassDependence(int q) {
    double byMass = density[q] * gas[q].freeEnergyByMass();
    double byMassTwice = density[q] * gas[q].freeEnergyByMassTwice() + 2 * byMass / mass[q];
    for (int a = NEUTRON; a <= PROTON; a++) {
      double slope = massSlope(q, a);
      potential[a] += byMass * slope;
      potentialBy[a][TEMPERATURE] -= density[q] * gas[q].entropyByMass() * slope;
      potentialBy[a][q] += density[q] * gas[q].potentialByMass() * slope;
      potentialBy[q][a] += density[a] * gas[q].potentialByMass() * slope;
      for (int b = NEUTRON; b <= PROTON; b++) {
        potentialBy[a][b] += density[b] * byMassTwice * slope * massSlope(q, b);
      }
    }
  }

  /** Returns ∂m*_q/∂n_a. */
  private double massSlope(int q, int a) {
    return -mass[q] * mass[q] * (a == q ? likeInertia : unlikeInertia);
  }
}
