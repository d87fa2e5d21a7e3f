package org.nuleak.eos;

/**
 * Evaluates a {@link ThermalEos} on rows of states. Not thread-safe: each thread takes its own from
 * {@link ThermalEos#evaluator()}.
 *
 * <p>An evaluator never refuses a state: it reads an input outside its range as the nearest valid
 * value, and NaN as the least. A state's result does not depend on its place in the row. Every row
 * that a call reads or writes must reach to the last index; the units are those of {@link EosRows}.
 */
public interface EosEvaluator {
  /**
   * Reads ρ, T and Ye, and writes P, ε and cs², at the indices from {@code offset} to {@code offset
   * + count - 1}. The inputs are left as they are.
   */
  void atTemperature(EosRows rows, int offset, int count);

  /**
   * Reads ρ, ε and Ye, and writes P, T and cs², at the indices from {@code offset} to {@code offset
   * + count - 1}. An ε outside its range is overwritten with the nearest valid value. The
   * temperature on entry is a guess: a good one saves time, and none changes the result.
   */
  void atSpecificEnergy(EosRows rows, int offset, int count);

  /**
   * Reads ρ, T and Ye, and writes the entropy alone, at the indices from {@code offset} to {@code
   * offset + count - 1}. It is NaN if the EOS has none.
   */
  void entropyAtTemperature(EosRows rows, int offset, int count);

  /**
   * Reads ρ, the entropy and Ye, and writes T, P, ε and cs², at the indices from {@code offset} to
   * {@code offset + count - 1}. T stays within its range, and is least if the EOS has no entropy.
   */
  void atEntropy(EosRows rows, int offset, int count);
}
