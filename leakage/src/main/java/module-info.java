/** Neutrino emission rates, opacities and optical depths. */
module org.nuleak.leakage {
  requires transitive org.nuleak.eos;

  exports org.nuleak.leakage;
}
