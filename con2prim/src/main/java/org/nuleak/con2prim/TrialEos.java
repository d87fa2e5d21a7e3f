package org.nuleak.con2prim;

import org.nuleak.eos.EosEvaluator;
import org.nuleak.eos.Range;

/** The paper's â(ρ, ε): the ratio P/(ρ(1 + ε)), extended beyond the EOS by clamping. */
record TrialEos(EosEvaluator evaluator, Range densities) {
  /** Evaluates the trials from {@code start} to {@code end - 1}, whose ρ̃ and ε̃ are set. */
  void evaluate(Problems problems, int start, int end) {
    double[] density = problems.trials.density();
    double[] energy = problems.trials.specificEnergy();
    double[] pressure = problems.trials.pressure();
    double[] ratio = problems.pressureRatio;
    System.arraycopy(problems.energy, start, energy, start, end - start);
    evaluator.atSpecificEnergy(problems.trials, start, end - start);
    for (int s = start; s < end; s++) {
      double value = pressure[s] / (densities.clamp(density[s]) * (1 + energy[s]));
      ratio[s] = value > 1 ? 1 : value < 0 ? 0 : value;
    }
  }
}
