package org.nuleak.eos.internal.nuclear;

import static org.nuleak.core.Constants.HBAR_C_MEV_FM;

import org.nuleak.eos.MeanFieldForce;
import org.nuleak.eos.MeanFieldForce.Meson;
import org.nuleak.eos.internal.nuclear.FermiGas.Dispersion;

/**
 * Uniform matter in relativistic mean-field theory, without antinucleons, with the self-couplings
 * of Boguta and Bodmer (1977, Nucl. Phys. A 292, 413) in the signs of Lalazissis, König and Ring
 * (1997, Phys. Rev. C 55, 540). The free energy is minimised over the scalar field Φ = M − m* =
 * −g_σ σ:
 *
 * <pre>
 * f = Σ_q f_Fermi(n_q, m*, T) + m_σ²σ²/2 + g₂σ³/3 + g₃σ⁴/4
 *     + (g_ω/m_ω)² n²/2 + (g_ρ/m_ρ)² (n_n − n_p)²/2
 * </pre>
 */
final class MeanFieldMatter extends UniformMatter {
  private static final int MAX_ITERATIONS = 80;

  /** A Newton step below this share of m* is taken to first order. */
  private static final double LINEAR_RANGE = 2e-7;

  private final double bareMass;
  private final double omegaStrength;
  private final double rhoStrength;

  /** The coefficients of Φ, Φ² and Φ³ in the derivative of the scalar potential. */
  private final double quadratic;

  private final double cubic;
  private final double quartic;

  private double field;
  private double lastTemperature;

  /** ∂Φ/∂n_n, ∂Φ/∂n_p and ∂Φ/∂T at the last solution. */
  private final double[] fieldBy = new double[3];

  MeanFieldMatter(MeanFieldForce force) {
    super(Dispersion.RELATIVISTIC);
    bareMass = force.nucleonMassMev();
    omegaStrength = strength(force.omega());
    rhoStrength = strength(force.rho());
    double coupling = force.sigma().coupling();
    quadratic = 1 / strength(force.sigma());
    cubic = -force.cubicPerFm() * HBAR_C_MEV_FM / (Math.pow(coupling, 3) * FermiGas.HBAR_C_CUBED);
    quartic = force.quartic() / (Math.pow(coupling, 4) * FermiGas.HBAR_C_CUBED);
  }

  /** Returns (g/m)², MeV fm³. */
  private static double strength(Meson meson) {
    double ratio = meson.coupling() / meson.massMev();
    return ratio * ratio * FermiGas.HBAR_C_CUBED;
  }

  @Override
  void evaluate(double logNeutrons, double logProtons, double temperature) {
    predictField(Math.exp(logNeutrons), Math.exp(logProtons), temperature);
    double low = 0;
    double high = bareMass;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double mass = bareMass - field;
      gas[NEUTRON].setDensity(logNeutrons, mass, temperature);
      gas[PROTON].setDensity(logProtons, mass, temperature);
      double slope = field * (quadratic + field * (cubic + field * quartic));
      double curvature = quadratic + field * (2 * cubic + 3 * field * quartic);
      for (int a = NEUTRON; a <= PROTON; a++) {
        slope -= density[a] * (1 + gas[a].freeEnergyByMass());
        curvature += density[a] * gas[a].freeEnergyByMassTwice();
      }
      double step = -slope / curvature;
      if (Math.abs(step) < LINEAR_RANGE * mass && curvature > 0) {
        finish(temperature, step, curvature);
        return;
      }
      if (Double.isNaN(step)) {
        break;
      }
      low = slope < 0 ? field : low;
      high = slope < 0 ? high : field;
      field = field + step > low && field + step < high ? field + step : (low + high) / 2;
    }
    field = Double.NaN;
    freeEnergy = Double.NaN;
  }

  private void predictField(double neutrons, double protons, double temperature) {
    field +=
        fieldBy[NEUTRON] * (neutrons - density[NEUTRON])
            + fieldBy[PROTON] * (protons - density[PROTON])
            + fieldBy[TEMPERATURE] * (temperature - lastTemperature);
    if (!(field > 0 && field < bareMass)) {
      field = Math.min((neutrons + protons) / quadratic, bareMass / 2);
    }
    density[NEUTRON] = neutrons;
    density[PROTON] = protons;
    lastTemperature = temperature;
  }

  /** Takes the last step in Φ, and lets Φ respond in the second derivatives. */
  private void finish(double temperature, double step, double curvature) {
    startFromIdealGases(temperature);
    addContactForce(omegaStrength + rhoStrength, omegaStrength - rhoStrength);
    double entropyByField = 0;
    for (int a = NEUTRON; a <= PROTON; a++) {
      entropyByField -= density[a] * gas[a].entropyByMass();
      fieldBy[a] = (1 + gas[a].potentialByMass()) / curvature;
    }
    fieldBy[TEMPERATURE] = entropyByField / curvature;
    freeEnergy +=
        field * field * (quadratic / 2 + field * (cubic / 3 + field * quartic / 4))
            - field * (density[NEUTRON] + density[PROTON])
            - curvature * step * step / 2;
    entropy += entropyByField * step;
    entropyByTemperature += entropyByField * fieldBy[TEMPERATURE];
    for (int a = NEUTRON; a <= PROTON; a++) {
      double potentialByField = -fieldBy[a] * curvature;
      potential[a] += potentialByField * step - field;
      potentialBy[a][NEUTRON] += potentialByField * fieldBy[NEUTRON] * density[NEUTRON];
      potentialBy[a][PROTON] += potentialByField * fieldBy[PROTON] * density[PROTON];
      potentialBy[a][TEMPERATURE] += potentialByField * fieldBy[TEMPERATURE];
    }
    field += step;
  }
}
