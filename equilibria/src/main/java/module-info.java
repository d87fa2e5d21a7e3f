/** Rotating relativistic stars and binaries, by spectral methods. */
module org.nuleak.equilibria {
  requires transitive org.nuleak.tov;
  requires commons.math3;

  exports org.nuleak.equilibria;
}
