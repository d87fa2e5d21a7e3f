package org.nuleak.spacetime;

/** How the lapse evolves. */
public enum Slicing {
  /** (∂ₜ − βⁱ∂ᵢ) α = −2αK, which avoids singularities. Its waves move at √2 c in flat space. */
  ONE_PLUS_LOG,
  /** (∂ₜ − βⁱ∂ᵢ) α = −α²K, for wave tests. It does not survive a collapse. */
  HARMONIC
}
