/** Coupled simulations: scenarios, initial data, diagnostics and reports. */
module org.nuleak.simulation {
  requires transitive org.nuleak.hydro;
  requires transitive org.nuleak.spacetime;
  requires transitive org.nuleak.leakage;
  requires transitive org.nuleak.tov;
  requires commons.math3;
  requires com.fasterxml.jackson.databind;
  requires com.fasterxml.jackson.dataformat.yaml;
  requires org.knowm.xchart;
}
