/** Neutrino emission rates, opacities and optical depths. */
module org.nuleak.leakage {
  requires transitive org.nuleak.eos;
  requires commons.math3;

  exports org.nuleak.leakage;
}
