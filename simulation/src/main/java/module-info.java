/** Coupled simulations: scenarios, initial data, diagnostics and reports. */
@SuppressWarnings("module") // The command line is compiled after this module.
module org.nuleak.simulation {
  requires transitive org.nuleak.hydro;
  requires transitive org.nuleak.spacetime;
  requires transitive org.nuleak.leakage;
  requires transitive org.nuleak.tov;
  requires org.nuleak.equilibria;
  requires org.nuleak.radiation;
  requires commons.math3;
  requires com.fasterxml.jackson.databind;
  requires com.fasterxml.jackson.dataformat.yaml;
  requires org.jfree.jfreechart;
  requires java.desktop;

  exports org.nuleak.simulation;
  exports org.nuleak.simulation.internal.scenario to
      org.nuleak.cli;
  exports org.nuleak.simulation.internal.initial to
      org.nuleak.cli;
  exports org.nuleak.simulation.internal.model to
      org.nuleak.cli;
  exports org.nuleak.simulation.internal.observer to
      org.nuleak.cli;
  exports org.nuleak.simulation.internal.output to
      org.nuleak.cli;
  exports org.nuleak.simulation.internal.run to
      org.nuleak.cli;
  exports org.nuleak.simulation.internal to
      org.nuleak.cli;
  exports org.nuleak.simulation.internal.report to
      org.nuleak.cli;
}
