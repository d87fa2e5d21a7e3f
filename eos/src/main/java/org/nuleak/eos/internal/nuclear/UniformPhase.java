package org.nuleak.eos.internal.nuclear;

import static org.nuleak.eos.internal.nuclear.UniformMatter.NEUTRON;
import static org.nuleak.eos.internal.nuclear.UniformMatter.PROTON;
import static org.nuleak.eos.internal.nuclear.UniformMatter.TEMPERATURE;

import org.jspecify.annotations.Nullable;
import org.nuleak.eos.Composition;

/**
 * Matter without heavy nuclei. The one unknown is the logit of the α density as a share of its
 * largest value; the condition of chemical equilibrium is nearly piecewise linear in it.
 */
final class UniformPhase {
  private static final int MAX_ITERATIONS = 100;
  private static final double TOLERANCE = 1e-10;
  private static final double FIRST_LOGIT = -10;

  private final Vapour vapour;
  private final double[] logNucleons = new double[2];
  private final double[] logNucleonsByLogit = new double[2];
  private double logAlphas;
  private double logAlphasByLogit;
  private double logit = FIRST_LOGIT;
  private double logitByLogDensity;
  private Conditions last = new Conditions(1, 0, 0.5);

  UniformPhase(UniformMatter nucleons) {
    vapour = new Vapour(nucleons);
  }

  /** Returns the state, or null if the model has none. */
  @Nullable Baryons at(Conditions at) {
    double temperature = at.temperature();
    logit += logitByLogDensity * Math.log(at.density() / last.density());
    if (temperature != last.temperature() || !Double.isFinite(logit)) {
      logit = FIRST_LOGIT;
    }
    last = at;
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MAX_ITERATIONS && Double.isFinite(logit); i++) {
      share(at);
      vapour.evaluate(logNucleons[NEUTRON], logNucleons[PROTON], temperature);
      double excess = logAlphas - vapour.logAlphas;
      double slope =
          logAlphasByLogit
              - Vapour.along(
                  vapour.logAlphasBy, logNucleonsByLogit[NEUTRON], logNucleonsByLogit[PROTON], 0);
      double step = -excess / (slope > 0 ? slope : 1);
      if (conserves(at, NEUTRON, excess) && conserves(at, PROTON, excess)) {
        logit += step;
        logitByLogDensity = slope > 0 ? (Vapour.along(vapour.logAlphasBy, 1, 1, 0) - 1) / slope : 0;
        return state(at);
      }
      low = excess < 0 ? logit : low;
      high = excess < 0 ? high : logit;
      double reach = 5 + Math.abs(logit);
      double next = logit + Math.max(-reach, Math.min(reach, step));
      logit = next > low && next < high ? next : (low + high) / 2;
    }
    logit = FIRST_LOGIT;
    logitByLogDensity = 0;
    return null;
  }

  private boolean conserves(Conditions at, int nucleon, double excess) {
    double wanted = at.densityOf(nucleon);
    boolean fewAlphas = logAlphasByLogit > 0.5;
    return Math.abs(vapour.total[nucleon] - wanted) < TOLERANCE * wanted
        || (!fewAlphas && Math.abs(excess) < 100 * TOLERANCE);
  }

  /** Shares the nucleons out between α particles and the space around them. */
  private void share(Conditions at) {
    double scarcer = Math.min(at.densityOf(NEUTRON), at.densityOf(PROTON));
    double most = Math.min(scarcer / 2, 0.5 / Vapour.ALPHA_VOLUME);
    double small = Math.exp(-Math.abs(logit));
    double logLarger = Math.log(most / (1 + small));
    double taken = (logit > 0 ? 1 : small) / (1 + small);
    double left = (logit > 0 ? small : 1) / (1 + small);
    logAlphas = logLarger + Math.min(logit, 0);
    logAlphasByLogit = left;
    double freeVolume = 1 - Vapour.ALPHA_VOLUME * most * taken;
    double squeeze = Vapour.ALPHA_VOLUME * most * taken * left / freeVolume;
    for (int a = NEUTRON; a <= PROTON; a++) {
      double surplus = at.densityOf(a) - 2 * most;
      double free = surplus + 2 * most * left;
      if (surplus > 0) {
        logNucleons[a] = Math.log(free / freeVolume);
        logNucleonsByLogit[a] = squeeze - 2 * most * taken * left / free;
      } else {
        logNucleons[a] = logLarger - Math.max(logit, 0) + Math.log(2 / freeVolume);
        logNucleonsByLogit[a] = squeeze - taken;
      }
    }
  }

  private Baryons state(Conditions at) {
    double[] compress = respond(vapour.total[NEUTRON], vapour.total[PROTON]);
    double[] heat =
        respond(-vapour.totalBy[NEUTRON][TEMPERATURE], -vapour.totalBy[PROTON][TEMPERATURE]);
    double perBaryon = 1 / (vapour.total[NEUTRON] + vapour.total[PROTON]);
    return new Baryons(
        at,
        new Thermodynamics(
            vapour.pressure,
            Baryons.energy(at, vapour, vapour.pressure, vapour.entropy),
            vapour.entropy,
            Vapour.along(vapour.pressureBy, compress[NEUTRON], compress[PROTON], 0),
            Vapour.along(vapour.pressureBy, heat[NEUTRON], heat[PROTON], 1),
            at.temperature() * Vapour.along(vapour.entropyBy, heat[NEUTRON], heat[PROTON], 1)),
        vapour,
        Composition.ofNucleons(
                vapour.freeVolume * vapour.nucleons.density[NEUTRON] * perBaryon,
                vapour.freeVolume * vapour.nucleons.density[PROTON] * perBaryon)
            .withAlphas(4 * vapour.alphas * perBaryon)
            .withHeavyNuclei(0, new Composition.Nucleus(1, at.electronFraction())));
  }

  /** Returns the changes of ln n_n and ln n_p that change the total densities as given. */
  private double[] respond(double neutrons, double protons) {
    double[] first = vapour.totalBy[NEUTRON];
    double[] second = vapour.totalBy[PROTON];
    double determinant = first[NEUTRON] * second[PROTON] - first[PROTON] * second[NEUTRON];
    return new double[] {
      (neutrons * second[PROTON] - protons * first[PROTON]) / determinant,
      (protons * first[NEUTRON] - neutrons * second[NEUTRON]) / determinant
    };
  }
}
