/** Relativistic stars, their sequences, radial modes and tides. */
module org.nuleak.tov {
  requires transitive org.nuleak.eos;
  requires commons.math3;

  exports org.nuleak.tov;
}
