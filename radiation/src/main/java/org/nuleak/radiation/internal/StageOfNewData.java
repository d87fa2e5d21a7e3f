package org.nuleak.radiation.internal;

import java.util.function.Supplier;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;

/** A stage that tells a system that its evolved fields were changed from outside. */
record StageOfNewData(Stage stage) implements Stage {
  @Override
  public Cause cause() {
    return Cause.NEW_DATA;
  }

  @Override
  public double time() {
    return stage.time();
  }

  @Override
  public double timeStep() {
    return stage.timeStep();
  }

  @Override
  public int index() {
    return stage.index();
  }

  @Override
  public double weight() {
    return stage.weight();
  }

  @Override
  public int worker() {
    return stage.worker();
  }

  @Override
  public double[] rate(Field field) {
    return stage.rate(field);
  }

  @Override
  public double[] flux(Field field) {
    return stage.flux(field);
  }

  @Override
  public double[] scratch(int number) {
    return stage.scratch(number);
  }

  @Override
  public <T> T workspace(Supplier<T> factory) {
    return stage.workspace(factory);
  }

  @Override
  public void addFluxDivergence(Field field, int axis, double[] flux) {
    stage.addFluxDivergence(field, axis, flux);
  }

  @Override
  public void addFluxDivergence(Field field, int axis, double[] flux, Box cells) {
    stage.addFluxDivergence(field, axis, flux, cells);
  }
}
