package org.nuleak.leakage;

/** The processes that emit neutrinos. */
public enum Reaction {
  /** e⁻ + p → n + ν_e and e⁺ + n → p + ν̄_e. It makes no heavy-lepton neutrinos. */
  CAPTURE,
  /** e⁺ + e⁻ → ν + ν̄, of every flavour. */
  PAIR_ANNIHILATION,
  /** γ → ν + ν̄, of every flavour. */
  PLASMON_DECAY,
  /** N + N → N + N + ν + ν̄, of every flavour. Only {@link ReactionSet#MODERN} has it. */
  BREMSSTRAHLUNG
}
