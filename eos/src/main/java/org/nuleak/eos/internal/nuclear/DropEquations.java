package org.nuleak.eos.internal.nuclear;

import static org.nuleak.eos.internal.nuclear.FiniteSizeEnergy.DENSITY;
import static org.nuleak.eos.internal.nuclear.FiniteSizeEnergy.LOG_FILLING;
import static org.nuleak.eos.internal.nuclear.FiniteSizeEnergy.PROTON_FRACTION;
import static org.nuleak.eos.internal.nuclear.UniformMatter.NEUTRON;
import static org.nuleak.eos.internal.nuclear.UniformMatter.PROTON;

import java.util.function.Supplier;
import org.nuleak.eos.Composition;
import org.nuleak.eos.NuclearSurface;

/**
 * The conditions for the least free energy of liquid drops in a vapour (Lattimer and Swesty 1991,
 * Sec. 3), and their Jacobian.
 *
 * <p>The free energy density is u (f + g) + (1 − u) f_vapour, with f that of the uniform liquid and
 * g the {@link FiniteSizeEnergy}. The five unknowns are logit u, the liquid's density n and proton
 * fraction x, and the vapour's ln n_n and ln n_p. The first three equations are stationarity in u,
 * n and x at the vapour's chemical potentials; the last two conserve neutrons and protons. Changes
 * of the first unknown are given as changes of ln u.
 */
final class DropEquations {
  static final int UNKNOWNS = 5;

  /** The index of the vapour's ln n_n; that of ln n_p follows. */
  static final int VAPOUR = 3;

  /** The index of T in a direction, after the unknowns. */
  static final int HEATING = UNKNOWNS;

  final double[] residual = new double[UNKNOWNS];
  final double[] residualByTemperature = new double[UNKNOWNS];
  final LinearSystem jacobian = new LinearSystem(UNKNOWNS);
  Filling filling = Filling.ofLogit(0);

  private final UniformMatter liquid;
  private final Vapour vapour;
  private final FiniteSizeEnergy finiteSize;
  private double density;
  private double protonFraction;

  /**
   * The liquid's chemical potentials less the vapour's, and their derivatives in each direction.
   */
  private final double[] gap = new double[2];

  private final double[][] gapBy = new double[2][UNKNOWNS + 1];

  DropEquations(Supplier<UniformMatter> matter, NuclearSurface surface) {
    liquid = matter.get();
    vapour = new Vapour(matter.get());
    finiteSize = new FiniteSizeEnergy(surface);
  }

  /** Sets the residuals and the Jacobian; returns false if the unknowns describe no such matter. */
  boolean evaluate(double[] unknowns, Conditions at) {
    filling = Filling.ofLogit(unknowns[LOG_FILLING]);
    density = unknowns[DENSITY];
    protonFraction = unknowns[PROTON_FRACTION];
    double temperature = at.temperature();
    if (!(density > 0 && Math.max(unknowns[VAPOUR], unknowns[VAPOUR + PROTON]) < -1)
        || !finiteSize.evaluate(filling, density, protonFraction, temperature)) {
      return false;
    }
    vapour.evaluate(unknowns[VAPOUR], unknowns[VAPOUR + PROTON], temperature);
    if (!(vapour.freeVolume > 0 && vapour.total[NEUTRON] + vapour.total[PROTON] < density)) {
      return false;
    }
    liquid.evaluate(
        Math.log(density * share(NEUTRON)), Math.log(density * share(PROTON)), temperature);
    for (int a = NEUTRON; a <= PROTON; a++) {
      setGap(a);
      setConservation(a, at);
    }
    setStationarity();
    return Double.isFinite(residual[LOG_FILLING]);
  }

  private double share(int nucleon) {
    return nucleon == PROTON ? protonFraction : 1 - protonFraction;
  }

  private void setGap(int a) {
    double[] inside = liquid.potentialBy[a];
    double[] outside = vapour.nucleons.potentialBy[a];
    gap[a] = liquid.potential[a] - vapour.nucleons.potential[a];
    gapBy[a][DENSITY] = (inside[NEUTRON] + inside[PROTON]) / density;
    gapBy[a][PROTON_FRACTION] = inside[PROTON] / share(PROTON) - inside[NEUTRON] / share(NEUTRON);
    gapBy[a][VAPOUR + NEUTRON] = -outside[NEUTRON];
    gapBy[a][VAPOUR + PROTON] = -outside[PROTON];
    gapBy[a][HEATING] = inside[UniformMatter.TEMPERATURE] - outside[UniformMatter.TEMPERATURE];
  }

  /** Conservation is put as a logarithm, which tames the exponentials of a cold vapour. */
  private void setConservation(int a, Conditions at) {
    double total = filling.liquid() * liquid.density[a] + filling.vapour() * vapour.total[a];
    double inside = filling.liquid() / total;
    double outside = filling.vapour() / total;
    double[] row = jacobian.rows[VAPOUR + a];
    residual[VAPOUR + a] = Math.log(total / at.densityOf(a));
    row[LOG_FILLING] = inside * (liquid.density[a] - vapour.total[a]);
    row[DENSITY] = inside * share(a);
    row[PROTON_FRACTION] = inside * (a == PROTON ? density : -density);
    row[VAPOUR + NEUTRON] = outside * vapour.totalBy[a][NEUTRON];
    row[VAPOUR + PROTON] = outside * vapour.totalBy[a][PROTON];
    residualByTemperature[VAPOUR + a] = outside * vapour.totalBy[a][UniformMatter.TEMPERATURE];
  }

  private void setStationarity() {
    double[] gradient = finiteSize.gradient;
    double meanGap = share(NEUTRON) * gap[NEUTRON] + share(PROTON) * gap[PROTON];
    double isospinGap = gap[PROTON] - gap[NEUTRON];
    residual[LOG_FILLING] =
        density * meanGap
            + vapour.pressure
            - liquid.pressure()
            + finiteSize.value
            + gradient[LOG_FILLING];
    residual[DENSITY] = meanGap + gradient[DENSITY];
    residual[PROTON_FRACTION] = density * isospinGap + gradient[PROTON_FRACTION];
    for (int k = 0; k <= HEATING; k++) {
      put(LOG_FILLING, k, grandPotentialBy(k) + finiteSizeCurvature(LOG_FILLING, k));
      put(
          DENSITY,
          k,
          share(NEUTRON) * gapBy[NEUTRON][k]
              + share(PROTON) * gapBy[PROTON][k]
              + (k == PROTON_FRACTION ? isospinGap : 0)
              + finiteSizeCurvature(DENSITY, k));
      put(
          PROTON_FRACTION,
          k,
          density * (gapBy[PROTON][k] - gapBy[NEUTRON][k])
              + (k == DENSITY ? isospinGap : 0)
              + finiteSizeCurvature(PROTON_FRACTION, k));
    }
  }

  /** Returns a derivative of f + g − μ·n + P_vapour, with the vapour's μ and the liquid's n. */
  private double grandPotentialBy(int direction) {
    if (direction < VAPOUR) {
      return direction == LOG_FILLING ? finiteSize.gradient[LOG_FILLING] : residual[direction];
    }
    int variable = direction - VAPOUR;
    return vapour.pressureBy[variable]
        - liquid.density[NEUTRON] * vapour.nucleons.potentialBy[NEUTRON][variable]
        - liquid.density[PROTON] * vapour.nucleons.potentialBy[PROTON][variable]
        - (direction == HEATING ? liquidEntropy() : 0);
  }

  private double finiteSizeCurvature(int variable, int direction) {
    if (direction == HEATING) {
      return finiteSize.hessian[variable][FiniteSizeEnergy.TEMPERATURE];
    }
    return direction < VAPOUR ? finiteSize.hessian[variable][direction] : 0;
  }

  private void put(int equation, int direction, double derivative) {
    if (direction == HEATING) {
      residualByTemperature[equation] = derivative;
    } else {
      jacobian.rows[equation][direction] = derivative;
    }
  }

  private double liquidEntropy() {
    return liquid.entropy - finiteSize.gradient[FiniteSizeEnergy.TEMPERATURE];
  }

  /**
   * Returns the state at the last unknowns, which must solve the equations, given how they respond
   * to ln n_b and to T.
   */
  Baryons state(Conditions at, double[] compress, double[] heat) {
    double u = filling.liquid();
    double entropy = u * liquidEntropy() + filling.vapour() * vapour.entropy;
    double pressure =
        vapour.pressure + u * (finiteSize.gradient[LOG_FILLING] - residual[LOG_FILLING]);
    double outside = filling.vapour() / at.density();
    double massNumber = 4 * Math.PI / 3 * density * Math.pow(finiteSize.radius, 3);
    return new Baryons(
        at,
        new Thermodynamics(
            pressure,
            Baryons.energy(at, vapour, pressure, entropy),
            entropy,
            gibbsEnergyAlong(at, compress, 0),
            gibbsEnergyAlong(at, heat, 1) + entropy,
            at.temperature() * entropyByTemperature(heat)),
        vapour,
        Composition.ofNucleons(
                outside * vapour.freeVolume * vapour.nucleons.density[NEUTRON],
                outside * vapour.freeVolume * vapour.nucleons.density[PROTON])
            .withAlphas(outside * 4 * vapour.alphas)
            .withHeavyNuclei(
                Math.min(1, u * density / at.density()),
                new Composition.Nucleus(massNumber, massNumber * protonFraction)));
  }

  /** Returns n_n dμ_n + n_p dμ_p. */
  private double gibbsEnergyAlong(Conditions at, double[] change, double heating) {
    double sum = 0;
    for (int a = NEUTRON; a <= PROTON; a++) {
      double[] potentialBy = vapour.nucleons.potentialBy[a];
      sum +=
          at.densityOf(a)
              * Vapour.along(potentialBy, change[VAPOUR], change[VAPOUR + PROTON], heating);
    }
    return sum;
  }

  private double entropyByTemperature(double[] heat) {
    double inside =
        (liquidEntropy() - vapour.entropy) * heat[LOG_FILLING]
            + liquid.entropyBy(NEUTRON)
                * (heat[DENSITY] / density - heat[PROTON_FRACTION] / share(NEUTRON))
            + liquid.entropyBy(PROTON)
                * (heat[DENSITY] / density + heat[PROTON_FRACTION] / share(PROTON))
            + liquid.entropyByTemperature
            - finiteSizeCurvature(FiniteSizeEnergy.TEMPERATURE, HEATING);
    for (int k = 0; k < VAPOUR; k++) {
      inside -= finiteSizeCurvature(k, HEATING) * heat[k];
    }
    return filling.liquid() * inside
        + filling.vapour() * Vapour.along(vapour.entropyBy, heat[VAPOUR], heat[VAPOUR + PROTON], 1);
  }
}
